import { createTheme, type CSSVariablesResolver } from '@mantine/core';

const FONT = "'Inter Variable', system-ui, sans-serif";
const small = { defaultProps: { size: 'sm' } };

export const theme = createTheme({
  fontFamily: FONT,
  fontSizes: { xs: '12px', sm: '13px', md: '14px', lg: '16px', xl: '18px' },
  headings: {
    fontFamily: FONT,
    fontWeight: '600',
    sizes: { h1: { fontSize: '20px' }, h2: { fontSize: '16px' }, h3: { fontSize: '14px' } },
  },
  primaryColor: 'steel',
  primaryShade: 7,
  colors: {
    steel: [
      '#eef4fb',
      '#dde8f5',
      '#bad0ea',
      '#93b5de',
      '#6f9cd1',
      '#4f86c6',
      '#3672b5',
      '#285f9e',
      '#204d82',
      '#183c66',
    ],
  },
  black: '#1c2530',
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Button: { defaultProps: { size: 'xs', fw: 500 } },
    Text: small,
    Anchor: small,
    Table: { defaultProps: { fz: 'sm' } },
    Tooltip: { defaultProps: { fz: 'xs', openDelay: 300, withArrow: true } },
    // The placeholder is no menu item, and a menu may hold nothing else.
    Menu: { defaultProps: { shadow: 'md', withInitialFocusPlaceholder: false } },
    Modal: { styles: { title: { fontWeight: 600 } } },
  },
});

/** Mantine's own dimmed text and error red fall short of the 4.5 : 1 contrast of WCAG AA on white. */
export const cssVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: { '--mantine-color-dimmed': '#5c6773', '--mantine-color-error': '#c92a2a' },
  dark: {},
});
