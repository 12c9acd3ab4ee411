//! TypeScript's declarations for a generated file.

use std::collections::HashSet;

use xtc_ir::outline::{Member, Outline, Shape};

use super::module::unique_word;
use super::{Exports, Form, Settings, lexical};
use crate::writer::Writer;

/// The `.d.ts` file for what [`generate`](super::generate) gives with the same `settings`.
pub fn declarations(exports: &Exports<'_, Outline>, settings: Settings<'_>) -> String {
    let mut out = Writer::new("  ");
    lexical::comment_lines(&exports.heading()).for_each(|line| out.line(&format!("// {line}")));
    out.end_line();
    out.line("type Scalar = string | number | bigint | boolean | null;");
    let is_assigned = matches!(settings.form, Form::CommonJs | Form::Define | Form::Kissy);
    let (mut taken, mut types, mut signatures) = (HashSet::new(), Vec::new(), Vec::new());
    for (export, word) in exports.with_words() {
        let outline = export.content;
        let mut name =
            |name: &str| format!("Data{}", unique_word(&format!("{word} {name}"), &mut taken));
        let data = name("");
        let names: Vec<_> = outline.definitions.iter().map(|(own, _)| name(own)).collect();
        let named = names.iter().zip(outline.definitions.iter().map(|(_, shape)| shape));
        for (name, shape) in [(&data, &outline.data)].into_iter().chain(named) {
            out.end_line();
            out.write(&format!("{}type {name} = ", if is_assigned { "" } else { "export " }));
            Types { out: &mut out, names: &names }.shape(shape);
            out.line(";");
            types.push(name.clone());
        }
        let optional = if outline.data == Shape::Any { "?" } else { "" };
        let host = if settings.data_name == "host" { "host2" } else { "host" };
        let signature =
            format!("({}{optional}: {data}, {host}?: object): string;", settings.data_name);
        signatures.push((export.name, signature));
    }
    out.end_line();
    let exported = match (exports, settings.form) {
        (_, Form::Global(name)) => {
            // Each file adds its members to the one interface.
            out.line("declare global {");
            out.indent();
            methods(&mut out, &format!("interface xtc_{name} {{"), &signatures, "}");
            out.line(&format!("var {name}: xtc_{name};"));
            out.dedent();
            out.line("}");
            return out.finish();
        }
        (Exports::One(_), _) => {
            for (_, signature) in &signatures {
                out.line(&format!("declare function render{signature}"));
            }
            "render"
        }
        (Exports::Many(_), _) => {
            methods(&mut out, "declare const templates: {", &signatures, "};");
            "templates"
        }
    };
    if is_assigned {
        out.line(&format!("declare namespace {exported} {{"));
        out.line(&format!("  export type {{ {} }};", types.join(", ")));
        out.line("}");
    }
    out.line(&format!("export {} {exported};", if is_assigned { "=" } else { "default" }));
    out.finish()
}

fn methods(out: &mut Writer, open: &str, signatures: &[(&str, String)], close: &str) {
    out.line(open);
    out.indent();
    // Bare, a method called `new` would be a constructor.
    signatures.iter().for_each(|(name, signature)| out.line(&(lexical::string(name) + signature)));
    out.dedent();
    out.line(close);
}

struct Types<'t> {
    out: &'t mut Writer,
    /// The name of each definition.
    names: &'t [String],
}

impl Types<'_> {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Any => self.out.write("unknown"),
            Shape::Scalar => self.out.write("Scalar"),
            Shape::Null => self.out.write("null"),
            Shape::Bool => self.out.write("boolean"),
            Shape::Number | Shape::Integer(_) => self.out.write("number"),
            Shape::BigInteger => self.out.write("bigint"),
            Shape::String => self.out.write("string"),
            Shape::Constant(text) => self.out.write(&lexical::string(text)),
            Shape::Named(index) => self.out.write(&self.names[*index]),
            Shape::List(item) => {
                let is_compound =
                    matches!(**item, Shape::Either(_) | Shape::List(_) | Shape::Tuple(_));
                self.out.write(if is_compound { "readonly (" } else { "readonly " });
                self.shape(item);
                self.out.write(if is_compound { ")[]" } else { "[]" });
            }
            Shape::Tuple(items) => {
                self.out.write("readonly [");
                self.separated(items, ", ");
                self.out.write("]");
            }
            Shape::Either(shapes) if shapes.is_empty() => self.out.write("never"),
            Shape::Either(shapes) => self.separated(shapes, " | "),
            Shape::Record { members, others } => self.record(members, others.as_deref()),
        }
    }

    fn separated(&mut self, shapes: &[Shape], separator: &str) {
        for (index, shape) in shapes.iter().enumerate() {
            self.out.write(if index > 0 { separator } else { "" });
            self.shape(shape);
        }
    }

    fn record(&mut self, members: &[Member], others: Option<&Shape>) {
        self.out.line("{");
        self.out.indent();
        for Member { name, shape, is_required } in members {
            self.out.write(&if lexical::is_name(name) {
                name.clone()
            } else {
                lexical::string(name)
            });
            self.out.write(if *is_required { ": " } else { "?: " });
            self.shape(shape);
            self.out.line(";");
        }
        if let Some(others) = others {
            self.out.write("[key: string]: ");
            // Only `any` admits the named members, and instances of classes.
            if members.is_empty() && *others != Shape::Any {
                self.shape(others);
            } else {
                self.out.write("any");
            }
            self.out.line(";");
        }
        self.out.dedent();
        self.out.write("}");
    }
}
