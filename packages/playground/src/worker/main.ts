import type { Question } from '../messages';
import { answer } from './answer';

addEventListener('message', ({ data }: MessageEvent<Question>) => postMessage(answer(data)));
