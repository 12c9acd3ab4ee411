import xtc from "vite-plugin-xtc";

export default {
  plugins: [xtc()],
  publicDir: false,
  build: {
    outDir: "public/dist",
    rollupOptions: { input: "main.js", output: { entryFileNames: "main.js" } },
  },
};
