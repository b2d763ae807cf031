// What Singular's solve prints: a tree of labels "[k]:", in which indentation shows the depth.
#include <utility>
#include <vector>

#include "producer/input/coordinate.h"
#include "producer/input/formats.h"

namespace rurcert::input {
namespace {

// With multiplicities: a list of pairs, of a list of points, of coordinates.
constexpr int kDeepest = 4;

struct Node {
  Cursor place;  // Of the label.
  std::optional<Cursor> value;
  std::vector<Node> children;
};

bool TakeLabel(Cursor& in) {
  Cursor next = in;
  if (!next.Take("[") || next.TakeWhile(IsDigit).empty() || !next.Take("]:")) return false;
  in = next;
  return true;
}

std::size_t Indent(const Cursor& in) {
  const std::string_view space = in.PastSpace().Since(in);
  return space.size() - (space.rfind('\n') + 1);
}

// Reads the labels that are indented like the next one.
std::vector<Node> ReadNodes(Cursor& in, int depth) {
  const std::size_t indent = Indent(in);
  std::vector<Node> nodes;
  while (!in.PastSpace().at_end() && Indent(in) == indent) {
    in.SkipSpace();
    Node node{in, {}, {}};
    if (depth > kDeepest || !TakeLabel(in)) node.place.FailExpected("a list of solutions");
    if (Cursor next = in.PastSpace(); !TakeLabel(next)) {
      in.SkipSpace();
      node.value = Cursor(in.text(), in.TakeWhile([](char c) { return c != '\n'; })).Trimmed();
    } else if (Indent(in) > indent) {
      node.children = ReadNodes(in, depth + 1);
    }
    nodes.push_back(std::move(node));
  }
  return nodes;
}

ComplexRational ReadValue(const Node& node, PointSet& points) {
  if (!node.value) node.place.Fail("expected a number under this label");
  Cursor in = *node.value;
  std::optional<ComplexRational> value = AcceptCoordinate(in, points.budget());
  if (!value || !in.at_end()) FailNotNumber(*node.value);
  return *std::move(value);
}

void AddPoint(const Node& node, PointSet& points) {
  ExactPoint point;
  if (node.value) point.push_back(ReadValue(node, points));
  for (const Node& child : node.children) point.push_back(ReadValue(child, points));
  points.Add(std::move(point), node.place);
}

}  // namespace

bool IsSingularPoints(Cursor in) {
  std::optional<Cursor> line = in.NextLine();
  if (line && line->Take("setring ")) line = in.NextLine();
  return line && line->rest() == "[1]:" && !in.PastSpace().at_end();
}

void ReadSingularPoints(Text& text, PointSet& points) {
  text.EraseComments("setring ", Text::Comments::kWholeLines);  // The end of solve's advice.
  Cursor in(text);
  for (const Node& node : ReadNodes(in, 1)) {
    const bool has_multiplicity = node.children.size() == 2 && !node.children[0].value;
    if (!has_multiplicity) {
      AddPoint(node, points);
      continue;
    }
    for (const Node& point : node.children[0].children) AddPoint(point, points);
  }
  in.ExpectEnd("a label indented like the ones above");
}

}  // namespace rurcert::input
