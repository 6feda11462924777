// Reads a JSON list of TeX from stdin, and prints those that MathJax refuses, each with its reason.
// It has only the packages that every site's MathJax has, and an unknown command is an error.
require("mathjax")
  .init({
    loader: { load: ["input/tex-base", "[tex]/ams"] },
    tex: { packages: ["base", "ams"], formatError: (jax, error) => { throw error; } },
  })
  .then((MathJax) => {
    const refused = {};
    for (const tex of JSON.parse(require("fs").readFileSync(0, "utf8"))) {
      try {
        MathJax.tex2mml(tex, { display: false });
      } catch (error) {
        refused[tex] = error.message;
      }
    }
    console.log(JSON.stringify(refused));
  });
