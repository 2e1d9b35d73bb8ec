/** Runs `work` now, and again after each rest for as long as it says so. Returns the function that ends it. */
export function poll(work: () => Promise<boolean>, restMs: number): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isOver = false;
  const round = async (): Promise<void> => {
    if ((await work()) && !isOver) timer = setTimeout(() => void round(), restMs);
  };
  timer = setTimeout(() => void round());
  return () => {
    isOver = true;
    clearTimeout(timer);
  };
}
