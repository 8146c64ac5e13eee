// Where the reader is, kept in the address so that Back and a reload work: #/DRAFT?view=…&step=…&step=…
export function currentRoute() {
  const [path, query] = location.hash.slice(2).split("?");
  const parameters = new URLSearchParams(query);
  return {
    id: decoded(path),
    view: parameters.get("view") ?? "calculation",
    trail: parameters.getAll("step"),
  };
}

export function linkTo(id, view, trail = []) {
  const parameters = new URLSearchParams([
    ...(view ? [["view", view]] : []),
    ...trail.map((key) => ["step", key]),
  ]);
  return `#/${id.split("/").map(encodeURIComponent).join("/")}${view ? `?${parameters}` : ""}`;
}

export const linkToTrail = (trail) => linkTo(currentRoute().id, "derivation", trail);

function decoded(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
