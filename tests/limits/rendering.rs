//! The interpreter's steps, memory and recursion. Low limits keep these tests quick.

use serde_json::{Value as Json, json};
use xtc::{MemoryLoader, Options, Template};

use crate::assert_refused;

const STEPS: &str = "more than 500000 steps";
const MEMORY: &str = "more than 4 MiB";

fn render_with(
    file: &str,
    source: &str,
    data: &Json,
    options: Options,
) -> Result<String, xtc::Error> {
    let files = MemoryLoader::new().with(file, source);
    Template::load(file, &files, &options.compact(true).crox_literals(true)).unwrap().render(data)
}

fn render(file: &str, source: &str) -> Result<String, xtc::Error> {
    let data = json!({"xs": vec![0; 100], "s": "x".repeat(10_000)});
    render_with(file, source, &data, Options::new().max_steps(500_000).max_memory(4))
}

fn nivea(declarations: &str, code: &[&str]) -> String {
    format!("{declarations}#Template Main\n    $$\n        {}\n", code.join("\n        "))
}

fn crox_loop(body: &str) -> String {
    format!("{{{{#each root.xs 'x'}}}}{body}{{{{/each}}}}")
}

#[test]
fn loops_end() {
    let nested = (0..8).fold("{{set n = n + 1}}".to_owned(), |body, _| crox_loop(&body));
    assert_refused(render("a.crox", &format!("{{{{set n = 0}}}}{nested}{{{{n}}}}")), STEPS);
    assert_refused(render("a.jedi", ":for a in xs, b in xs, c in xs, d in xs\n\t= nothing"), STEPS);
    let each: String = (0..8).map(|level| format!("// RNA:EACH /1/xs/g{level}\n")).collect();
    let master =
        format!("// HI-MEEPO\n{each}// RNA:USE /a/b/\na// RNA:DONE g0 g1 g2 g3 g4 g5 g6 g7");
    assert_refused(render("a.meepo", &master), STEPS);
    assert_refused(render("a.nivea", &nivea("", &["While True", "    _ = 1", "Yield 1"])), STEPS);
}

#[test]
fn recursion_that_branches_ends() {
    let closure = ":: p of n\n\t:if n < 60\n\t\t:let m = n + 1\n\t\t\tp = m\n\t\t\tp = m\np = 0";
    assert_refused(render("a.jedi", closure), STEPS);
}

#[test]
fn recursion_in_deep_expressions_is_an_error() {
    let sum = " + 1".repeat(450);
    let endless = format!("#Template F n:Int\n    $$\n        Yield F(n).Count{sum}\n");
    assert_refused(render("a.nivea", &nivea(&endless, &["YieldMany F(1)"])), "calls are nested");
}

#[test]
fn work_on_large_values_counts_as_many_steps() {
    let lengths = ":external mb_strlen\n:for a in xs, b in xs\n\t= mb_strlen(s) == 0";
    assert_refused(render("a.jedi", lengths), STEPS);
    let doubled = ":let a = [a, a], b = [b, b]\n".repeat(60);
    assert_refused(render("a.jedi", &format!("{doubled}= a == b")), STEPS);
}

#[test]
fn doubling_is_limited() {
    for (start, twice) in [("'ab'", "s + s"), ("[1]", "[s, s]")] {
        let doubling = crox_loop(&format!("{{{{set s = {twice}}}}}"));
        assert_refused(
            render("a.crox", &format!("{{{{set s = {start}}}}}{doubling}{{{{s}}}}")),
            MEMORY,
        );
    }
    let constants = format!(":let a = 'ab'\n{}= a", ":let a = \"{a}{a}\"\n".repeat(60));
    assert_refused(render("a.jedi", &constants), MEMORY);
    let lists = nivea("", &["Var xs = Range(0, 4)", "While True", "    xs = xs + xs", "Yield 1"]);
    assert_refused(render("a.nivea", &lists), MEMORY);
}

#[test]
fn a_result_is_measured_before_it_is_made() {
    for call in
        ["str_replace('x', s, s)", "implode(s, [1..10000])", "str_split(str_repeat(s, 100))"]
    {
        let source = format!(":external str_replace, implode, str_split, str_repeat\n= {call}");
        assert_refused(render("a.jedi", &source), MEMORY);
    }
    let wide = ["Let a = \"a\"", "Let s = a.PadLeft(1000000, a)", "Yield s.Replace(a, s)"];
    assert_refused(render("a.nivea", &nivea("", &wide)), MEMORY);
    let searches = ":external str_replace\n= str_replace(['x', 'x', 'x'], [s, s, s], 'xx')";
    assert_refused(render("a.jedi", searches), "more than 100 MB");
}

#[test]
fn no_template_can_mute_a_limit() {
    let format = format!("|fmt {}", "%1$s".repeat(100)).repeat(3);
    assert_refused(
        render("a.meepo", &format!("// HI-MEEPO\n// RNA:RUN !/a/s{format}/\na")),
        MEMORY,
    );
}

#[test]
fn output_is_limited() {
    assert_refused(render("a.crox", &crox_loop(&crox_loop("{{root.s}}"))), MEMORY);
    assert_refused(render("a.crox", &crox_loop(&crox_loop(&"text".repeat(200)))), MEMORY);
    let within = render("a.crox", &crox_loop(&crox_loop(&"text".repeat(100))));
    assert_eq!(within.unwrap().len(), 4_000_000);
}

#[test]
fn what_is_held_adds_up_and_what_is_dropped_does_not() {
    let held = ":: p of n\n\t:let t = \"{s}{n}\"\n\tp = n + 1\n\t= t\np = 0";
    assert_refused(render("a.jedi", held), MEMORY);
    let appended =
        format!("{{{{set t = ''}}}}{}{{{{t.length}}}}", crox_loop("{{set t = t + root.s}}"));
    assert_eq!(render("a.crox", &appended).unwrap(), "1000000");
}

#[test]
fn the_data_is_not_counted() {
    let data = json!({"xs": vec![[1, 2]; 20_000]});
    let source = "#Template Main xs:List<List<Int>>\n    ${xs.Count}\n";
    assert_eq!(
        render_with("a.nivea", source, &data, Options::new().max_memory(1)).unwrap(),
        "20000\n"
    );
}

#[test]
fn large_sets_take_few_steps() {
    let distinct = nivea("", &["Yield Range(0, 10000).Distinct().Count"]);
    assert_eq!(render("a.nivea", &distinct).unwrap(), "10000\n");
}

#[test]
fn deep_values_are_dropped_printed_or_refused() {
    let run = |file, source: &str, depth| {
        render_with(file, source, &json!({"xs": vec![0; depth]}), Options::new())
    };
    let wrapped = format!("{{{{set s = 1}}}}{}{{{{s}}}}", crox_loop("{{set s = [s]}}"));
    assert_eq!(run("a.crox", &wrapped, 100_000).unwrap(), "1");
    let compared = "#Record Node\n    Next List<Node>\n#Template Main xs:List<Int>\n    $$\n        \
        Var a:List<Node> = Default\n        For x In xs\n            a = List<Node>(Node(Next a))\n        \
        Yield a == a\n";
    assert_eq!(run("a.nivea", compared, 4000).unwrap().to_lowercase(), "true\n");
    assert_refused(run("a.nivea", compared, 50_000), "nested more than 10000 deep");
}

#[test]
fn a_callers_deep_data_is_refused() {
    let mut data = (0..20_000).fold(json!(1), |inner, _| Json::Array(vec![inner]));
    let roomy = || Options::new().max_memory(4096);
    assert_refused(
        render_with("a.jedi", "script = *", &data, roomy()),
        "nested more than 10000 deep",
    );
    // Dropping it whole would recurse.
    while let Some(inner) = data.as_array_mut().and_then(Vec::pop) {
        data = inner;
    }
}

#[test]
fn a_row_of_a_table_takes_few_steps() {
    // In proportion, the default limit allows five million such rows.
    let row = json!({"a": 1, "b": "<b>", "c": 2.5, "d": true});
    let source = "table\n\ttr for r in rows\n\t\ttd = r.a + 1\n\t\ttd @title=\"{r.b}!\" = r.b\n\t\t\
        td = r.c\n\t\ttd if r.d\n\t\t\t'yes";
    let page = render_with(
        "a.jedi",
        source,
        &json!({"rows": vec![row; 1000]}),
        Options::new().max_steps(50_000),
    );
    assert_eq!(page.unwrap().matches("<tr>").count(), 1000);
}

#[test]
fn a_constant_that_would_swell_is_not_folded() {
    let files =
        MemoryLoader::new().with("a.meepo", "// HI-MEEPO\n// RNA:USE /a/|see '1e9999'|abs/\na");
    let template = Template::load("a.meepo", &files, &Options::new()).unwrap();
    assert_eq!(template.render(&json!({})).unwrap().len(), 10_000);
    assert!(!template.compile(xtc::Target::Js).unwrap().contains(&"0".repeat(1000)));
}
