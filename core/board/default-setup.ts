import { baseName, type FileReader } from '../text/files.ts';

/** The setup that a bare firmware file runs on, as a file NAME.board.json beside it. docs/setups.md lists the ports. */
export function defaultSetup(firmwarePath: string, files: FileReader): { path: string; text: string } {
  const firmware = baseName(firmwarePath);
  const name = firmware.replace(/(?<=.)\.[^.]*$/, '');
  const text = `{
  "version": 1,
  "name": ${JSON.stringify(name)},
  "board": "spartan3",
  "clock": "50 MHz",
  "parts": {
    "sw": { "type": "switches" },
    "btn": { "type": "buttons" },
    "leds": { "type": "leds" },
    "disp": { "type": "seven-segment", "mode": "hex" },
    "uart": { "type": "uart", "baud": 38400 },
    "mul": { "type": "multiplier" },
    "tick": { "type": "timer", "period": "1 ms" }
  },
  "cpus": {
    "main": {
      "type": "kcpsm3",
      "firmware": ${JSON.stringify(firmware)},
      "read": {
        "0x00": "sw.value",
        "0x01": "btn.level",
        "0x02": { "0": "uart.rxPresent", "1": "uart.txFull" },
        "0x03": "uart.rxData",
        "0x04": "mul.p[7:0]",
        "0x05": "mul.p[15:8]"
      },
      "write": {
        "0x00": "leds.value",
        "0x01": "disp.value[7:0]",
        "0x02": "disp.value[15:8]",
        "0x03": "uart.txData",
        "0x04": "mul.a[7:0]",
        "0x05": "mul.b[7:0]"
      },
      "interrupt": { "when": "tick.pulse" },
      "reset": "btn.level[3]"
    }
  }
}
`;
  return { path: files.resolve(firmwarePath, `${name}.board.json`), text };
}
