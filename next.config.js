/** @type {import('next').NextConfig} */
export default {
  // `.ci/run` checks types. Leaving that out of the build keeps the first start short.
  typescript: { ignoreBuildErrors: true },
  poweredByHeader: false,
  devIndicators: false,
  turbopack: { root: import.meta.dirname },
  images: { unoptimized: true },
};
