// The theorem in words. Only names, expressions and numbers are quoted from the file. They have
// passed their grammars, which allow no line break or escape, and none starts a line.
#pragma once

#include <sstream>

#include "checker/certificate.h"

namespace rurcheck {

inline std::string Counted(size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

// Writes "within R of (X, Y)".
inline void StateBall(const Node& radius, const Node& center, std::ostream& out) {
  out << " lies within " << radius.Text() << " of ";
  for (const Toml& z : center.value->items) {
    const std::string &re = z.items[0].string, &im = z.items[1].string;
    out << (&z == center.value->items.data() ? "(" : ", ") << re;
    const char* i = im.find('/') == im.npos ? "i" : "*i";  // 1/3i would read as 1/(3i).
    if (im != "0") out << (im[0] == '-' ? " - " + im.substr(1) : " + " + im) << i;
  }
  out << ")";
}

// "Near" says nothing without its distance, which the file chooses. So give the weakest of each.
inline void StateWeakest(const Certificate& c, std::ostream& out) {
  const Root* widest = nullptr;
  const Point *near = nullptr, *clear = nullptr;
  for (const Root& x : c.roots) {
    if (!widest || widest->radius < x.radius) widest = &x;
  }
  for (const Point& x : c.points) {
    if (x.verdict == "root" && (!near || near->distance < x.distance)) near = &x;
    if (x.verdict == "not-a-root" && (!clear || x.distance < clear->distance)) clear = &x;
  }
  if (widest) out << "No ball has a radius above " << widest->table["radius"].Text() << ".\n";
  if (near) out << "Near a root: within " << near->table["distance"].Text() << ".\n";
  if (clear) out << "No root near: none within " << clear->table["distance"].Text() << ".\n";
}

inline void StateEach(const Certificate& c, std::ostream& out) {
  out << "In the maximum norm over complex coordinates:";
  for (const Root& root : c.roots) {
    out << "\n  " << root.table.place << ": a " << (root.real ? "real" : "non-real") << " root";
    if (root.multiplicity) out << " of multiplicity " << *root.multiplicity;
    if (root.component) out << " in " << Item("component", *root.component);
    StateBall(root.table["radius"], root.table["center"], out);
  }
  for (const Component& component : c.components) {
    out << "\n  " << component.table.place << ": exactly the " << Counted(component.d, "point")
        << " x_j = w_j(T)/(c_j q'(T)) where q(T) = 0, with deflation sequence";
    for (const size_t nullity : component.nullities) out << " " << nullity;
  }
  for (const Point& point : c.points) {
    const bool claims = point.verdict != "undecided", near = point.verdict == "root";
    out << "\n  " << point.table.place << ": ";
    out << (near ? Item("root", point.root) : claims ? "no root" : "nothing is claimed");
    if (claims) StateBall(point.table["distance"], point.table["coordinates"], out);
  }
  out << "\n";
}

inline std::string Statement(const Certificate& c, bool in_full) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  out << "System of " << Counted(c.f.size(), "equation") << " in";
  for (const auto name : c.table["system"]["variables"].List(&Node::Text)) out << " " << name;
  const auto equations = c.table["system"]["equations"].List(&Node::Text);
  for (size_t i = 0; i < c.f.size(); ++i) out << "\n  f[" << i << "]: " << equations[i] << " = 0";
  const auto points = [&](auto word) {
    return std::ranges::count(c.points, word, &Point::verdict);
  };
  const auto multiple = [](const Root& root) { return root.multiplicity > 1u; };
  out << "\nProved: " << Counted(c.roots.size(), "root") << " in disjoint balls, "
      << std::ranges::count(c.roots, true, &Root::real) << " real, "
      << std::ranges::count_if(c.roots, multiple) << " with a stated multiplicity above 1.\n"
      << (!c.complete ? "Nothing is claimed about other roots.\n"
                      : "Complete: the system has no complex root but those listed.\n")
      << "Of " << Counted(c.points.size(), "point") << ": " << points("root") << " near a root, "
      << points("not-a-root") << " with no root near, " << points("undecided") << " undecided.\n";
  StateWeakest(c, out);
  if (in_full) StateEach(c, out);
  return out.str();
}

}  // namespace rurcheck
