import render from "./views/cart.jedi";

const main = document.querySelector("main");
const cart = JSON.parse(main.dataset.cart);

main.innerHTML = render(cart);
main.dataset.renderedBy = "browser";
main.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  cart.items.forEach((item) => item.count++);
  main.innerHTML = render(cart);
});
