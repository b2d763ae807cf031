#include "checker/certificate.h"

#include <functional>
#include <utility>

#include "checker/toml.h"

namespace rurcheck {
namespace {

constexpr size_t kAny = SIZE_MAX;

// A value of the file, and where it is. A table notes the keys that are read, and Close refuses
// any other, so nothing in the file is ignored.
class Node {
 public:
  Node(const Toml& value, std::string place) : value_(value), place_(std::move(place)) {}
  [[nodiscard]] const std::string& place() const { return place_; }

  [[nodiscard]] bool Has(const std::string& key) const {
    return As(Toml::kTable, "expected a table").keys.contains(key);
  }
  Node operator[](const std::string& key) {
    Expect(Has(key), Inside(key), "the key is missing");
    const size_t index = value_.keys.find(key)->second;
    read_.resize(value_.items.size());
    read_[index] = true;
    return {value_.items[index], Inside(key)};
  }
  void Close() const {
    for (const auto& [key, index] : value_.keys) Expect(read_[index], Inside(key), "unknown key");
  }
  void AllStrings() {
    for (const auto& entry : As(Toml::kTable, "expected a table").keys) (*this)[entry.first].Text();
  }

  const std::string& Text() const { return As(Toml::kString, "expected a string").string; }
  [[nodiscard]] bool Boolean() const { return As(Toml::kBoolean, "expected a boolean").integer; }
  [[nodiscard]] size_t Below(size_t end) const {
    const int64_t index = As(Toml::kInteger, "expected a TOML integer").integer;
    Expect(index >= 0 && static_cast<size_t>(index) < end, place_, "the index is out of range");
    return index;
  }
  [[nodiscard]] size_t Index() const { return Below(kAny); }
  [[nodiscard]] Int Integer() const { return ReadInteger(Text(), place_); }
  [[nodiscard]] Rational Number() const { return ReadNumber(Text(), place_); }
  [[nodiscard]] Complex Pair() const {
    Vector<Rational> parts = List(&Node::Number, 2);
    return {std::move(parts[0]), std::move(parts[1])};
  }

  template <class Read, class T = std::decay_t<std::invoke_result_t<Read, Node>>>
  Vector<T> List(Read read, size_t length = kAny) const {
    const Vector<Toml>& items = As(Toml::kArray, "expected an array").items;
    Expect(length == kAny || items.size() == length, place_, "the array has the wrong length");
    Vector<T> list(items.size());
    const auto one = [&](size_t i) {
      list[i] = std::invoke(read, Node(items[i], Item(place_, i)));
    };
    if (items.size() >= 64) ParallelFor(items.size(), one);
    for (size_t i = 0; items.size() < 64 && i < items.size(); ++i) one(i);
    return list;
  }
  // An array of tables, which may be absent.
  template <class Read>
  auto Tables(const std::string& key, Read read) {
    return Has(key) ? (*this)[key].List(read) : Vector<std::invoke_result_t<Read, Node>>();
  }
  [[nodiscard]] IntegerMatrix Matrix(size_t rows, size_t columns) const {
    return List([&](const Node& row) { return row.List(&Node::Integer, columns); }, rows);
  }

  // Of a vector that has been read.
  [[nodiscard]] std::string VectorText() const {
    std::string text;
    for (const Toml& z : value_.items) {
      const std::string &re = z.items[0].string, &im = z.items[1].string;
      text.append(text.empty() ? "(" : ", ").append(re);
      if (im != "0")
        text.append(im[0] == '-' ? " - " : " + ").append(im, im[0] == '-').append(" i");
    }
    return text + ")";
  }

 private:
  [[nodiscard]] std::string Inside(const std::string& key) const {
    return place_.empty() ? key : place_ + "." + key;
  }
  const Toml& As(Toml::Type type, const char* reason) const {
    Expect(value_.type == type, place_, reason);
    return value_;
  }

  const Toml& value_;
  std::string place_;
  Vector<char> read_;
};

// Reads the tables whose shape depends on the system.
struct Tables {
  size_t n, m;

  [[nodiscard]] Term ReadTerm(Node table, size_t d, bool of_series) const {
    Term term{of_series ? table["variable"].Below(n) : 0, {}, {}};
    term.monomial = table["monomial"].List(&Node::Index);
    term.value = table["value"].List(&Node::Integer, d);
    table.Close();
    return term;
  }

  [[nodiscard]] Stage ReadStage(Node table, size_t d) const {
    Stage stage;
    stage.pivot_rows = table["pivot_rows"].List(&Node::Index);
    stage.pivot_columns = table["pivot_columns"].List([&](const Node& j) { return j.Below(n); });
    stage.minors =
        table["minors"].List([](const Node& pair) { return pair.List(&Node::Index, 2); });
    if (table.Has("denominator") || table.Has("series")) {
      stage.denominator = table["denominator"].Integer();
      stage.series = table["series"].List([&](const Node& x) { return ReadTerm(x, d, true); });
    }
    table.Close();
    return stage;
  }

  [[nodiscard]] Dual ReadDual(Node table, size_t d) const {
    Dual dual{table["order"].Index(), {}};
    dual.basis = table["basis"].List([&](const Node& functional) {
      return functional.List([&](const Node& x) { return ReadTerm(x, d, false); });
    });
    table.Close();
    return dual;
  }

  [[nodiscard]] Component ReadComponent(Node table) const {
    Component c;
    c.form = table["form"].List(&Node::Integer, n);
    c.q = table["q"].List(&Node::Integer);
    Expect(!c.q.empty(), table.place(), "q has no coefficient");
    c.numerators = table["numerators"].Matrix(n, c.degree());
    c.denominators = table["denominators"].List(&Node::Integer, n);
    c.nullities = table["nullities"].List(&Node::Index);
    Expect(!c.nullities.empty(), table.place(), "there is no nullity");
    const auto stage = [&](const Node& x) { return ReadStage(x, c.degree()); };
    c.deflation = table["deflation"].List(stage, c.nullities.size());
    if (table.Has("dual")) c.dual = ReadDual(table["dual"], c.degree());
    table.Close();
    return c;
  }

  static void ReadEstimates(Node& table, Estimates& estimates) {
    estimates = {table["alpha"].Number(), table["beta"].Number(), table["gamma"].Number()};
  }

  [[nodiscard]] Root ReadRoot(Node table, size_t components) const {
    Root root;
    ReadEstimates(table, root);
    root.center = table["center"].List(&Node::Pair, n);
    root.center_text = table["center"].VectorText();
    root.radius = table["radius"].Number();
    root.radius_text = table["radius"].Text();
    root.real = table["real"].Boolean();
    if (table.Has("multiplicity")) root.multiplicity = table["multiplicity"].Index();
    if (table.Has("component")) {
      root.component = table["component"].Below(components);
      root.t = table["t"].Pair();
      root.rho = table["rho"].Number();
    }
    table.Close();
    return root;
  }

  [[nodiscard]] Outsider ReadOutsider(Node table) const {
    Outsider outsider;
    ReadEstimates(table, outsider);
    outsider.center = table["center"].List(&Node::Pair, n);
    outsider.equation = table["equation"].Below(m);
    table.Close();
    return outsider;
  }

  void ReadProof(Node& table, Point& point) const {
    const std::string proof = table["proof"].Text();
    if (proof == "equation") {
      point.kind = Point::kByEquation;
      point.weights = table["weights"].List(&Node::Pair, m);
    } else if (proof == "newton") {
      point.kind = Point::kByNewton;
      point.combination = table["combination"].Matrix(n, m);
      point.outsider = ReadOutsider(table["outsider"]);
    } else {
      Expect(proof == "complete", table.place(), "unknown proof");
      point.kind = Point::kByCompleteness;
    }
  }

  [[nodiscard]] Point ReadPoint(Node table, size_t roots) const {
    Point point;
    point.coordinates = table["coordinates"].List(&Node::Pair, n);
    point.coordinates_text = table["coordinates"].VectorText();
    const std::string verdict = table["verdict"].Text();
    if (verdict == "root") {
      point.kind = Point::kRoot;
      point.root = table["root"].Below(roots);
    } else if (verdict == "not-a-root") {
      ReadProof(table, point);
    } else {
      Expect(verdict == "undecided", table.place(), "unknown verdict");
      table["reason"].Text();
    }
    if (point.kind != Point::kUndecided) {
      point.distance = table["distance"].Number();
      point.distance_text = table["distance"].Text();
    }
    table.Close();
    return point;
  }

  [[nodiscard]] Completeness ReadCompleteness(Node table) const {
    Completeness completeness{table["combination"].Matrix(n, m), {}};
    completeness.outsiders =
        table.Tables("outsider", [&](const Node& x) { return ReadOutsider(x); });
    table.Close();
    return completeness;
  }
};

}  // namespace

Certificate ReadCertificate(std::string_view text) {
  const Toml document = ReadToml(text);
  Node top(document, "");
  Expect(top["format"].Text() == "rurcert", "format", "this is not a rurcert certificate");
  Expect(top["version"].Index() == 1, "version", "only version 1 is known");
  if (top.Has("info")) top["info"].AllStrings();

  Node system = top["system"], claims = top["claims"];
  const Vector<std::string> variables = system["variables"].List(&Node::Text);
  const Vector<std::string> equations = system["equations"].List(&Node::Text);
  Expect(!variables.empty() && !equations.empty(), "system", "there is no variable or no equation");
  system.Close();
  Certificate c{ReadSystem(variables, equations), {}, {}, {}, {}};

  const Tables tables{variables.size(), equations.size()};
  c.components = top.Tables("component", [&](const Node& x) { return tables.ReadComponent(x); });
  c.roots =
      top.Tables("root", [&](const Node& x) { return tables.ReadRoot(x, c.components.size()); });
  c.points =
      top.Tables("point", [&](const Node& x) { return tables.ReadPoint(x, c.roots.size()); });
  if (claims["complete"].Boolean()) c.completeness = tables.ReadCompleteness(top["completeness"]);
  claims.Close();
  top.Close();
  return c;
}

}  // namespace rurcheck
