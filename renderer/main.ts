import { mount } from 'svelte';
import App from './shell/app.svelte';
import './shell/theme.css';

mount(App, { target: document.body });
