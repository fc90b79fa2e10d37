import { dinEn1992 } from './eurocode/annexes/din';
import { en1992 } from './eurocode/annexes/recommended';
import { mc2010 } from './model-code-2010/description';
import { sia2003 } from './sia262-2003/description';
import { sia2013 } from './sia262-2013/description';

/** In the order in which they are offered. */
export const CODES = [en1992, dinEn1992, sia2013, sia2003, mc2010] as const;
