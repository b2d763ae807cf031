// Only names, expressions and numbers are quoted from the file. They have passed their grammars,
// which allow no line break or escape, and each follows words of ours on its line.
#include <algorithm>
#include <sstream>

#include "checker/certificate.h"

namespace rurcheck {
namespace {

std::string Counted(size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

void StateRoots(const Certificate& c, bool in_full, std::ostream& out) {
  const auto real = std::ranges::count(c.roots, true, &Root::real);
  const auto known =
      std::ranges::count_if(c.roots, [](auto& r) { return r.multiplicity.has_value(); });
  const auto multiple = std::ranges::count_if(c.roots, [](auto& r) { return r.multiplicity > 1u; });
  out << "Proved: " << Counted(c.roots.size(), "root") << " in disjoint balls, " << real
      << " real, " << known << " isolated with known multiplicity (" << multiple << " multiple).\n";
  for (size_t i = 0; in_full && i < c.roots.size(); ++i) {
    const Root& root = c.roots[i];
    out << "  " << Item("root", i) << ": a " << (root.real ? "real" : "non-real") << " root";
    if (root.multiplicity) out << " of multiplicity " << *root.multiplicity;
    if (root.component) out << " in " << Item("component", *root.component);
    out << " lies within " << root.radius_text << " of " << root.center_text << "\n";
  }
  for (size_t i = 0; in_full && i < c.components.size(); ++i) {
    out << "  " << Item("component", i) << ": its " << Counted(c.components[i].degree(), "root")
        << ", x_j = w_j(T)/(c_j q'(T)) where q(T) = 0, with deflation sequence";
    for (const size_t nullity : c.components[i].nullities) out << " " << nullity;
    out << "\n";
  }
  out << (!c.completeness   ? "Nothing is claimed about other roots.\n"
          : c.roots.empty() ? "Complete: the system has no complex root.\n"
                            : "Complete: the system has no other complex root.\n");
}

void StatePoints(const Certificate& c, bool in_full, std::ostream& out) {
  const size_t near = std::ranges::count(c.points, Point::kRoot, &Point::kind);
  const size_t undecided = std::ranges::count(c.points, Point::kUndecided, &Point::kind);
  out << "Of " << Counted(c.points.size(), "point") << ": " << near << " near a root, "
      << c.points.size() - near - undecided << " with no root near, " << undecided
      << " undecided.\n";
  for (size_t i = 0; in_full && i < c.points.size(); ++i) {
    const Point& point = c.points[i];
    out << "  " << Item("point", i) << ": ";
    if (point.kind == Point::kUndecided) {
      out << "nothing is claimed about ";
    } else {
      out << (point.kind == Point::kRoot ? Item("root", point.root) : "no root") << " lies within "
          << point.distance_text << " of ";
    }
    out << point.coordinates_text << "\n";
  }
}

}  // namespace

std::string Statement(const Certificate& certificate, bool in_full) {
  std::ostringstream out;
  out.exceptions(std::ios::badbit);
  out << "System of " << Counted(certificate.f.size(), "equation") << " in";
  for (size_t j = 0; j < certificate.variables.size(); ++j) {
    out << (j == 0 ? " " : ", ") << certificate.variables[j];
  }
  out << ":\n";
  for (size_t i = 0; i < certificate.f.size(); ++i) {
    out << "  " << Item("f", i) << ": " << certificate.equations[i] << " = 0\n";
  }
  StateRoots(certificate, in_full, out);
  if (!certificate.points.empty()) StatePoints(certificate, in_full, out);
  if (in_full) out << "Distances are in the maximum norm over complex coordinates.\n";
  return out.str();
}

}  // namespace rurcheck
