import { screen } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { install } from 'joyquery/install';
import $ from 'jquery';
import checks from './checks.cjs';

checks(globalThis, { screen, userEvent, $, install });
