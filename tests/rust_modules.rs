//! Generated modules on templates that are too big, too odd or too faulty for the case files.

#![cfg(test)]

mod support;

use serde_json::{Value as Json, json};
use support::rust_batch::{Rendering, run_batch};
use xtc::{MemoryLoader, Options, Target, TargetOptions, Template};

struct Sample {
    template: Template,
    data: Json,
}

fn sample(file: &str, source: &str, data: Json) -> Sample {
    let options = Options::new().crox_literals(true).compact(true);
    let template = Template::load(file, &MemoryLoader::new().with(file, source), &options);
    Sample { template: template.unwrap(), data }
}

/// What each sample gives as a module, which must draw no warning and fit a 2 MiB stack.
fn run(name: &str, samples: &[Sample]) -> Vec<Result<String, String>> {
    let compiled =
        |sample: &Sample| (sample.template.compile(Target::Rust).unwrap(), sample.data.to_string());
    let texts: Vec<_> = samples.iter().map(compiled).collect();
    let renderings: Vec<_> =
        texts.iter().map(|(code, data)| Rendering { code, data, host: "" }).collect();
    run_batch(name, &renderings).unwrap()
}

fn assert_like_the_interpreter(name: &str, samples: &[Sample]) {
    for (index, (sample, output)) in samples.iter().zip(run(name, samples)).enumerate() {
        assert_eq!(output, Ok(sample.template.render(&sample.data).unwrap()), "sample {index}");
    }
}

#[test]
fn long_and_deep_templates() {
    let data = json!({"n": 1, "xs": [1], "a": {"b": "<"}});
    let row = |index| {
        format!(
            "{{{{set v{index} = root.n + {index}}}}}<p>{{{{v{index}}}}}{{{{root.a.b}}}}{{{{first}}}}</p>\n"
        )
    };
    let long = format!("{{{{set first = root.a.b}}}}{}", (0..1000).map(row).collect::<String>());
    let blocks =
        "{{#if root.n}}.{{#each root.xs \"x\"}}{{x}}".repeat(99) + &"{{/each}}{{/if}}".repeat(99);
    let sum = format!("{{{{set n = root.n}}}}{{{{n{}}}}}", " + n".repeat(495));
    let path = format!("{{{{root{}}}}}", ".a".repeat(495));
    let samples =
        [long, blocks, sum, path].map(|source| sample("page.crox", &source, data.clone()));
    assert_like_the_interpreter("size", &samples);
}

#[test]
fn what_lints_would_object_to() {
    let data = json!({"a": 1, "b": 0, "xs": [1, 2]});
    let crox = [
        "",
        "{{#if root.a}}{{#if root.b || root.a}}x{{/if}}{{/if}}",
        "{{#if root.a}}x{{else}}{{#if root.a}}x{{else}}{{#if root.b}}{{#if root.a}}y{{/if}}{{/if}}{{/if}}{{/if}}",
        "{{#if root.a}}{{#each root.xs 'p'}}{{p}}{{/each}}{{else}}{{#each root.xs 'q'}}{{q}}{{/each}}{{/if}}",
        "{{#if root.a}}{{else}}x{{/if}}{{#if root.b}}{{else}}{{#if root.a}}y{{else}}z{{/if}}{{/if}}",
        "{{root.a ? 1 : 1}}{{root.a ? true : false}}{{#if root.a ? !root.b : !root.a}}x{{/if}}",
        "{{#if !(!root.a && !(root.b || false)) && true}}x{{/if}}{{#if root.a && !root.a}}y{{/if}}",
        "{{set t = !root.a}}{{t && t}}{{!t === !t}}{{#if t || t && t}}x{{/if}}{{#if root.b || root.a + 1 || 2}}y{{/if}}",
        "{{root.a * 3.14159}}{{root.a * 0.693}}{{root.a + 1 / 0}}{{root.a + 0 / 0}}{{root.a * -0}}{{root.a + 3000000000}}",
        "{{set foo = root.a}}{{set Out = root.b}}{{set out = root.a}}{{set _1 = root.a}}{{set fn = root.b}}\
         {{set None = root.a}}{{set a__B = root.a}}{{set __ = root.a}}{{set js = root.b}}{{set first = root.a}}\
         {{foo}}{{Out}}{{out}}{{_1}}{{fn}}{{None}}{{a__B}}{{__}}{{js}}{{js || first}}",
        "{{set p = 1}}{{set q = 2}}{{#each root.xs 'x' 'i'}}{{set p = q}}{{set q = p}}{{set p = p}}{{/each}}{{p}}",
        "{{#each root.xs 'x'}}.{{/each}}{{#each [root.a] 'x' 'i'}}{{i}}{{/each}}{{#forin root 'v'}}.{{/forin}}",
        "\u{202E}\u{200B}\u{AD}\r\n\u{0}1\\\"{}{{root.a ? '\u{202E}' : '\\0'}}",
    ];
    let jedi = [
        "// / a\u{202E} /* comment\n!! ! note\np",
        ":let unread = 1 div a\n:if 1 div a\n\t// nothing\n:for x in 1...a\n\t// nothing\n'.'",
        ":: p of n\n\t:if n > 0\n\t\tp = n - 1\np = a",
        ":: p of n\n\t= a\n\t:if b\n\t\tp = 0\n:if false\n\tp = a\n'.'",
        ":let c = a, d = b, e = a + 1, f = a + 2, g = a + 3, h = a + 4, i = a + 5\n\
         :: p of n\n\t\"{c}{d}{e}{f}{g}{h}{i}\n\t:if n\n\t\tp = n - 1\np = a",
        ":external count, abs\n:for x at i in xs\n\t\"{count(xs)}{abs(x)}{abs(i)}{-9223372036854775807 - 1 < x}",
    ];
    let crox = crox.iter().map(|source| sample("page.crox", source, data.clone()));
    let jedi = jedi.iter().map(|source| sample("page.jedi", source, data.clone()));
    assert_like_the_interpreter("lints", &crox.chain(jedi).collect::<Vec<_>>());
}

#[test]
fn paths_that_are_followed_more_than_once() {
    let data = json!({"a": {"b": {"c": "<", "d": 2.5}, "length": 7}, "s": "x😀", "xs": [{"n": 1}, "ab", 3]});
    let crox = [
        "{{root.a.b.c}}{{root.a.b.c}}{{#if root.s}}{{root.a.b.c}}{{root.a.b.c}}{{/if}}",
        "{{root.a.b.c}}{{root.a.b.d}}{{root.a.b}}{{root.no.such}}{{root.no.such === root.no}}",
        "{{#if root.no}}{{root.a.b.c}}{{root.a.b.c}}{{else}}{{root.a.b.d}}{{root.a.b.d}}{{/if}}",
        "{{#each root.xs 'x'}}{{root.a.b.c}}{{x.n}}{{#each root.xs 'y'}}{{x.n}}{{y.n}}{{/each}}{{/each}}",
        "{{root.a.length}}{{root.s.length}}{{root.xs.length}}{{root.xs['1']}}{{root.s['0']}}",
        "{{#each root.s 'u'}}{{u}}{{/each}}{{#each root.s 'u'}}{{#each u 'v'}}{{v.length}}{{v.n}}{{/each}}{{/each}}",
        "{{set v = root.a}}{{v.b.c}}{{set v = root.a.b}}{{v.b.c}}{{v.c}}{{set a_b = root.s}}{{a_b}}{{root.a.b.d}}",
    ];
    let jedi = [
        ":let b = a.b\n:: p of n\n\t\"{b.c}{b.c}{a.b.d}{a.b.d}\n\t:if n\n\t\tp = n - 1\n= b.d\np = 2\n= b.d",
        ":for (key, member) in a.b\n\t\"{key}{member}{a.b['c']}{s['x']}{s['0']}{xs['2']}",
    ];
    let crox = crox.iter().map(|source| sample("page.crox", source, data.clone()));
    let jedi = jedi.iter().map(|source| sample("page.jedi", source, data.clone()));
    assert_like_the_interpreter("paths", &crox.chain(jedi).collect::<Vec<_>>());
}

#[test]
fn failures_name_their_line() {
    let endless = |body: &str| {
        sample("page.jedi", &format!(":: p of n\n\tp = n + 1\n{body}p = 0"), json!({}))
    };
    let samples = [
        sample("page.jedi", "p\n= 1 div zero", json!({"zero": 0})),
        sample("page.jedi", ":external f\n\n= f(1)", json!({})),
        endless(""),
        endless(&"\t= n + 1\n".repeat(60)),
    ];
    let expected = [
        "page.jedi:2: division by zero",
        "page.jedi:3: the host supplies no function `f`",
        "page.jedi:2: calls are nested more than 1000 deep",
        "page.jedi:2: calls are nested too deep for the stack",
    ];
    assert_eq!(run("failures", &samples), expected.map(|message| Err(message.to_owned())));
}

#[test]
fn a_module_reads_well() {
    let source = "// Each order, with its number.\nul.orders\n\t:for order at i in shop.openOrders\n\
        \t\t:let lineTotal = order.price mul order.count\n\t\t:if lineTotal > 0 && !order.hidden\n\
        \t\t\tli \"{i}: {order.name ?: 'unnamed'} {lineTotal}\n";
    let Sample { template, .. } = sample("orders.jedi", source, Json::Null);
    let code = template.compile(TargetOptions::new(Target::Rust).data_name("root")).unwrap();
    insta::assert_snapshot!(format!("{source}\n{code}"));
}
