// The tables of the spec's "Syntax". Each field reads itself from `table`, in order, and checks its
// type, and any length or index that depends only on n, m, d and the numbers of other tables.
#pragma once

#include "checker/expression.h"
#include "checker/toml.h"

namespace rurcheck {

// A value of the file, and where it is.
struct Node {
  static constexpr size_t kAny = SIZE_MAX;
  const Toml* value;
  std::string place;

  void Need(bool holds, const char* reason) const {
    if (!holds) throw Verdict{Status::kMalformed, "", place, reason};
  }
  const Toml& As(Toml::Type type) const {
    constexpr const char* kReasons[] = {"expected a table", "expected an array",
                                        "expected a string", "expected a TOML integer",
                                        "expected a boolean"};
    Need(value->type == type, kReasons[type]);
    return *value;
  }
  bool Has(const std::string& key) const { return As(Toml::kTable).keys.contains(key); }
  Node operator[](const std::string& key) const {
    Node child{nullptr, place.empty() ? key : place + "." + key};
    child.Need(Has(key), "the key is missing");
    child.value = &value->items.at(value->keys.at(key));
    child.value->used = true;
    return child;
  }
  // Refuses any key that has not been read, so nothing in the file is ignored.
  void Close() const {
    for (const auto& [key, i] : value->keys) {
      const bool used = value->items[i].used;
      (*this)[key].Need(used, "unknown key");
      (*this)[key].Close();
    }
    for (size_t i = 0; value->type == Toml::kArray && i < value->items.size(); ++i) {
      if (!value->items[i].items.empty()) Node{&value->items[i], Item(place, i)}.Close();
    }
  }

  std::string_view Text() const { return As(Toml::kString).string; }
  std::string_view OneOf(std::initializer_list<std::string_view> words) const {
    Need(std::ranges::count(words, Text()) > 0, "unknown value");
    return Text();
  }
  bool Boolean() const { return As(Toml::kBoolean).integer; }
  size_t Index() const { return Below(kAny); }
  size_t Below(size_t end) const {
    const int64_t index = As(Toml::kInteger).integer;
    Need(index >= 0 && static_cast<size_t>(index) < end, "the index is out of range");
    return index;
  }
  template <class T>
  T Parse(T (Parser::*read)(), Parser parser = {}) const {
    const Place here(place);
    parser.rest = Text();
    return parser.Whole(read);
  }
  Int Integer() const { return Parse(&Parser::Integer); }
  Rational Number() const { return Parse(&Parser::Number); }

  template <class Read, class T = std::invoke_result_t<Read, Node>>
  Vector<T> List(Read read, size_t length = kAny) const {
    const Vector<Toml>& items = As(Toml::kArray).items;
    Need(length == kAny || items.size() == length, "the array has the wrong length");
    Vector<T> list;
    list.reserve(items.size());
    for (const Toml& x : items)
      list.push_back(std::invoke(read, Node{&x, Item(place, list.size())}));
    return list;
  }
  Complex Pair() const {
    Vector<Rational> parts = List(&Node::Number, 2);
    return {std::move(parts[0]), std::move(parts[1])};
  }
  Vector<Integers> Matrix(size_t rows, size_t columns) const {
    return List([&](const Node& row) { return row.List(&Node::Integer, columns); }, rows);
  }
  template <class T, class... Sizes>
  Vector<T> Tables(Sizes... sizes) const {
    return List([&](const Node& table) { return T{table, sizes...}; });
  }
  template <class T, class... Sizes>
  Vector<T> TablesIfAny(const std::string& key, Sizes... sizes) const {
    return Has(key) ? (*this)[key].Tables<T>(sizes...) : Vector<T>();
  }
};

struct Term {  // Of a functional, or of a series if n is not 0.
  Node table;
  size_t d, n = 0;
  size_t variable = n > 0 ? table["variable"].Below(n) : 0;
  Indexes monomial = table["monomial"].List(&Node::Index);
  Integers value = table["value"].List(&Node::Integer, d);
};

struct Stage {
  Node table;
  size_t d, n;
  Indexes pivot_rows = table["pivot_rows"].List(&Node::Index);
  Indexes pivot_columns = table["pivot_columns"].List([&](const Node& j) { return j.Below(n); });
  Vector<Indexes> minors = table["minors"].List([](auto x) { return x.List(&Node::Index, 2); });
  Int denominator = table.Has("series") ? table["denominator"].Integer() : 1;
  Vector<Term> series = table.TablesIfAny<Term>("series", d, n);
};

struct Dual {
  Node table;
  size_t d, order = table["order"].Index();
  Vector<Vector<Term>> basis =
      table["basis"].List([&](const Node& x) { return x.Tables<Term>(d); });
};

struct Component {
  Node table;
  size_t n;
  Integers form = table["form"].List(&Node::Integer, n), q = table["q"].List(&Node::Integer);
  size_t d = std::max<size_t>(q.size(), 1) - 1;
  Vector<Integers> numerators = table["numerators"].Matrix(n, d);
  Integers denominators = table["denominators"].List(&Node::Integer, n);
  Vector<Stage> deflation = table["deflation"].Tables<Stage>(d, n);
  Indexes nullities = table["nullities"].List(&Node::Index, std::max<size_t>(deflation.size(), 1));
  std::optional<Dual> dual =
      table.Has("dual") ? std::optional(Dual{table["dual"], d}) : std::nullopt;
};

struct Approximation {  // What roots and outsiders share.
  Node table;
  size_t n;
  Coordinates center = table["center"].List(&Node::Pair, n);
  Rational alpha = table["alpha"].Number(), beta = table["beta"].Number();
  Rational gamma = table["gamma"].Number();
};

struct Root : Approximation {
  Root(const Node& x, size_t n, size_t components) : Approximation{x, n} {
    if (table.Has("multiplicity")) multiplicity = table["multiplicity"].Index();
    if (table.Has("component")) component = table["component"].Below(components);
  }
  Rational radius = table["radius"].Number();
  bool real = table["real"].Boolean();
  std::optional<size_t> multiplicity, component;
  Complex t = table.Has("component") ? table["t"].Pair() : Complex();
  Rational rho = table.Has("component") ? table["rho"].Number() : Rational();
};

struct Outsider : Approximation {
  Outsider(const Node& x, size_t n, size_t m)
      : Approximation{x, n}, equation(x["equation"].Below(m)) {}
  size_t equation;
};

struct Point {
  Node table;
  size_t n, m, roots;
  Coordinates coordinates = table["coordinates"].List(&Node::Pair, n);
  std::string_view verdict = table["verdict"].OneOf({"root", "not-a-root", "undecided"});
  std::string_view reason = verdict == "undecided" ? table["reason"].Text() : "";
  Rational distance = verdict == "undecided" ? Rational() : table["distance"].Number();
  size_t root = verdict == "root" ? table["root"].Below(roots) : 0;
  std::string_view proof =
      verdict == "not-a-root" ? table["proof"].OneOf({"equation", "newton", "complete"}) : "";
  Coordinates weights = proof == "equation" ? table["weights"].List(&Node::Pair, m) : Coordinates();
  Vector<Integers> combination =
      proof == "newton" ? table["combination"].Matrix(n, m) : Vector<Integers>();
  std::optional<Outsider> outsider =
      proof == "newton" ? std::optional(Outsider(table["outsider"], n, m)) : std::nullopt;
};

struct Certificate {
  explicit Certificate(const Toml& document) : table{&document, ""} {
    table["format"].OneOf({"rurcert"});
    table["version"].Need(table["version"].Index() == 1, "only version 1 is known");
    if (table.Has("info")) {
      for (const auto& entry : table["info"].As(Toml::kTable).keys)
        table["info"][entry.first].Text();
    }
    ReadSystem(table["system"]);
    components = table.TablesIfAny<Component>("component", n);
    for (const Component& c : components) c.table.Need(!c.deflation.empty(), "there is no stage");
    roots = table.TablesIfAny<Root>("root", n, components.size());
    points = table.TablesIfAny<Point>("point", n, f.size(), roots.size());
    complete = table["claims"]["complete"].Boolean();
    if (complete) combination = table["completeness"]["combination"].Matrix(n, f.size());
    if (complete) outsiders = table["completeness"].TablesIfAny<Outsider>("outsider", n, f.size());
    table.Close();
  }

  void ReadSystem(const Node& system) {
    system["variables"].List([&](const Node& x) {
      x.Need(names.emplace(x.Parse(&Parser::Name), n).second, "a name occurs twice");
      return ++n;
    });
    const auto variable = [&](std::string_view name) {
      Expect(names.contains(name), "unknown variable " + std::string(name));
      return names.at(std::string(name));
    };
    f = system["equations"].List([&](const Node& x) {
      return x.Parse(&Parser::Sum, {{}, n, variable});
    });
    system.Need(n > 0 && !f.empty(), "there is no variable or no equation");
  }

  Node table;
  size_t n = 0;
  Names names;
  Polynomials f;
  Vector<Component> components;
  Vector<Root> roots;
  Vector<Point> points;
  bool complete = false;
  Vector<Integers> combination;
  Vector<Outsider> outsiders;
};

}  // namespace rurcheck
