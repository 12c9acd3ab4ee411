//! A derived template gives the bytes that the interpreter gives for the same data as JSON.
#![cfg(test)]

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value as Json, json};
use xtc_macros::{Data, Template};
use xtc_runtime::{Host, Template};

#[track_caller]
fn assert_renders_as(template: &impl Template, name: &str, data: &impl Serialize) {
    let json = serde_json::from_str(&serde_json::to_string(data).unwrap()).unwrap();
    let (files, options) = (xtc::FileLoader::new("."), xtc::Options::new().crox_literals(true));
    let expected = xtc::render(&format!("tests/templates/{name}"), &json, &files, &options);
    assert_eq!(template.render().unwrap(), expected.unwrap(), "on {json}");
}

/// Checks each value in a field of its own type.
macro_rules! assert_like_json {
    ($($ty:ty = $($value:expr),+;)*) => {$({
        #[derive(Serialize, Template)]
        #[template(path = "tests/templates/any.crox", crox_literals)]
        struct Crox<'a> { it: &'a $ty }

        #[derive(Serialize, Template)]
        #[template(path = "tests/templates/any.jedi")]
        struct Jedi<'a> { it: &'a $ty }

        let values: Vec<$ty> = vec![$($value),+];
        for it in &values {
            assert_renders_as(&Crox { it }, "any.crox", &Crox { it });
            assert_renders_as(&Jedi { it }, "any.jedi", &Jedi { it });
        }
    })*};
}

#[test]
fn scalars() {
    assert_like_json! {
        bool = true, false;
        char = '<', '0', '😀';
        u64 = 0, 1, 1 << 53 | 1, u64::MAX;
        i128 = -1, i128::MIN;
        f32 = 0.1, -0.0, 1.0, 1e20, f32::NAN;
        f64 = 0.1 + 0.2, 1.0, 1e21, f64::INFINITY;
        Cow<'static, str> = "".into(), "0".into(), "<é😀>".into();
        Option<Option<Arc<str>>> = None, Some(None), Some(Some("a".into()));
        Json = json!(null), json!("ab"), json!([1, ["<"]]), json!({"a-b": 1, "1": {}});
    }
}

#[test]
fn collections() {
    assert_like_json! {
        Vec<Option<u8>> = vec![], vec![Some(1), None];
        &'static [&'static str] = &[], &["a", "<"];
        Option<Rc<[[i8; 2]]>> = None, Some(Rc::new([[1, 2], [3, 4]]));
        VecDeque<(u8, String)> = [(1, "a".into())].into();
        BTreeSet<char> = ['b', 'a'].into();
        BTreeMap<i32, Box<str>> = [].into(), [(1, "a".into()), (-1, "b".into()), (0, "c".into())].into();
        HashMap<&'static str, Vec<u8>> = [("a-b", vec![1]), ("z", vec![]), ("1", vec![2, 3])].into();
    }
}

#[derive(Data, Serialize)]
enum Kind {
    Leaf,
    Branch,
}

#[derive(Data, Serialize)]
struct Count(u8);

#[derive(Data, Serialize)]
struct Pair<T> {
    r#type: T,
    count: Count,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Shape {
    Dot,
    Circle { radius: f32 },
}

#[test]
fn types_that_derive_data_or_serialize() {
    assert_like_json! {
        Count = Count(0), Count(2);
        Pair<Kind> = Pair { r#type: Kind::Leaf, count: Count(1) };
        Shape = Shape::Dot, Shape::Circle { radius: 0.1 };
        PathBuf = "".into(), "a/b".into();
    }
}

#[test]
fn type_parameters() {
    #[derive(Template)]
    #[template(path = "tests/templates/any.crox", crox_literals)]
    struct Page<T, Unread, const N: usize> {
        it: [T; N],
        _unread: Unread,
    }

    #[derive(Serialize, Template)]
    #[template(path = "tests/templates/any.jedi")]
    struct Serialized<T>
    where
        T: Serialize,
    {
        it: T,
    }

    let page = Page { it: ["a", "<"], _unread: std::io::empty() };
    assert_renders_as(&page, "any.crox", &json!({"it": ["a", "<"]}));
    assert_renders_as(&Serialized { it: Shape::Dot }, "any.jedi", &json!({"it": "dot"}));
}

#[derive(Clone)]
struct Person {
    name: &'static str,
    r#type: u8,
    deputy: Option<Box<Person>>,
}

#[test]
fn structs_that_derive_nothing() {
    macro_rules! office {
        ($path:literal) => {{
            #[derive(Template)]
            #[template(path = $path, crox_literals)]
            struct Office<'a> {
                boss: Rc<Person>,
                nobody: &'a Option<Cow<'a, Person>>,
                staff: &'a [Option<Person>],
                at: usize,
                rooms: Option<BTreeMap<String, Arc<Person>>>,
                floors: BTreeMap<u8, Vec<Person>>,
                extra: Json,
            }

            let person = |name| Person { name, r#type: 7, deputy: None };
            Office {
                boss: Person { deputy: Some(person("Bo").into()), ..person("<Ann>") }.into(),
                nobody: &None,
                staff: Vec::leak(vec![Some(person("Cy")), None, Some(person("Di"))]),
                at: 2,
                rooms: Some([("east".into(), person("Ed").into())].into()),
                floors: [(2, vec![person("Flo"), person("Gus")])].into(),
                extra: json!({"a": {"b": 1}, "list": [{"x": 2}]}),
            }
        }};
    }
    let json = json!({
        "boss": {"name": "<Ann>", "type": 7, "deputy": {"name": "Bo"}},
        "nobody": null,
        "staff": [{"name": "Cy"}, null, {"name": "Di"}],
        "at": 2,
        "rooms": {"east": {"name": "Ed"}},
        "floors": {"2": [{"name": "Flo"}, {"name": "Gus"}]},
        "extra": {"a": {"b": 1}, "list": [{"x": 2}]},
    });
    assert_renders_as(&office!("tests/templates/people.crox"), "people.crox", &json);
    assert_renders_as(&office!("tests/templates/people.jedi"), "people.jedi", &json);
}

#[derive(Data, Serialize)]
struct Node {
    name: u32,
    kind: Kind,
    children: Vec<Node>,
}

#[derive(Serialize, Template)]
#[template(path = "tests/templates/tree.jedi")]
struct Tree {
    mark: char,
    top: Vec<Node>,
}

fn chain(depth: u32) -> Tree {
    let above = |children, name| vec![Node { name, kind: Kind::Branch, children }];
    Tree { mark: '#', top: (0..depth).fold(Vec::new(), above) }
}

#[test]
fn a_recursive_closure_follows_the_data_down_to_a_limit() {
    assert_renders_as(&chain(3), "tree.jedi", &chain(3));
    let error = chain(1500).render().unwrap_err();
    assert!(error.to_string().starts_with("tree.jedi:5: calls are nested"), "{error}");
}

#[test]
fn the_struct_itself_can_be_a_value() {
    #[derive(Data, Template)]
    #[template(path = "tests/templates/whole.crox")]
    struct Whole<T> {
        b: T,
        a: bool,
    }

    assert_eq!(format!("{}", Whole { b: 1, a: true }), "b=1;a=true;");
}

#[test]
fn an_error_names_its_line_and_leaves_the_buffer_as_it_was() {
    #[derive(Template)]
    #[template(path = "tests/templates/host.jedi", compact)]
    struct Page {
        name: &'static str,
        divisor: u8,
    }

    let host = Host::new().function("shout", |arguments| Ok(format!("{}!", arguments[0]).into()));
    let mut buffer = String::from(">");
    Page { name: "a", divisor: 2 }.render_into_with(&host, &mut buffer).unwrap();
    let error = Page { name: "a", divisor: 0 }.render_into_with(&host, &mut buffer).unwrap_err();
    assert_eq!((error.file(), error.line(), error.message()), ("host.jedi", 3, "division by zero"));
    assert_eq!(buffer, "><p>&quot;a&quot;!</p><p>0.5</p>");
    let error = Page { name: "a", divisor: 2 }.render().unwrap_err();
    assert_eq!(error.to_string(), "host.jedi:2: the host supplies no function `shout`");
}

#[test]
fn strict_refuses_what_is_missing() {
    #[derive(Template)]
    #[template(path = "tests/templates/strict.jedi", strict, compact)]
    struct Page {
        keys: &'static [&'static str],
        scores: BTreeMap<&'static str, u8>,
        user: Option<Person>,
    }

    let ann = || Some(Person { name: "Ann", r#type: 0, deputy: None });
    let render = |keys, user| {
        Page { keys, scores: [("a", 1)].into(), user }.render().map_err(|error| error.to_string())
    };
    assert_eq!(render(&["a"], ann()), Ok("1Ann".into()));
    assert_eq!(render(&["b"], ann()), Err("strict.jedi:2: `scores[key]` is missing".into()));
    assert_eq!(render(&[], None), Err("strict.jedi:3: `user.name` is missing".into()));
}

#[test]
fn the_users_own_names_do_not_get_in_the_way() {
    #[allow(dead_code)]
    struct Ok;
    #[allow(dead_code)]
    type Result = ();

    #[derive(Template)]
    #[template(path = "tests/templates/hello.crox")]
    struct Value {
        name: u8,
    }

    assert_eq!(Value { name: 1 }.to_string(), "Hello, 1!");
}
