//! The shape of a template's data as JSON Schema.

use serde_json::{Map, Value as Json, json};
use xtc_ir::outline::{Outline, Shape};

/// The schema, in draft 2020-12. It allows members that the template does not read.
pub fn generate(outline: &Outline) -> Json {
    let mut root = Map::new();
    root.insert("$schema".to_owned(), "https://json-schema.org/draft/2020-12/schema".into());
    if let Json::Object(data) = schema(&outline.data, outline) {
        root.extend(data);
    }
    if !outline.definitions.is_empty() {
        let definitions = outline.definitions.iter().enumerate();
        let definitions =
            definitions.map(|(index, (_, shape))| (key(index, outline), schema(shape, outline)));
        root.insert("$defs".to_owned(), definitions.collect());
    }
    root.into()
}

/// A definition's name, made unique and fit for a URI.
fn key(index: usize, outline: &Outline) -> String {
    let mut name = outline.definitions[index].0.clone();
    name.retain(|letter| letter.is_ascii_alphanumeric());
    format!("{name}_{}", index + 1)
}

fn schema(shape: &Shape, outline: &Outline) -> Json {
    let inner = |shape| schema(shape, outline);
    match shape {
        Shape::Any => json!({}),
        Shape::Scalar => json!({"type": ["string", "number", "boolean", "null"]}),
        Shape::Null => json!({"type": "null"}),
        Shape::Bool => json!({"type": "boolean"}),
        Shape::Number => json!({"type": "number"}),
        Shape::Integer(width) => {
            let (least, most) = width.range().into_inner();
            json!({"type": "integer", "minimum": least as i64, "maximum": most as u64})
        }
        // JSON has one kind of number, so this adds nothing to the alternative beside it.
        Shape::BigInteger => json!(false),
        Shape::String => json!({"type": "string"}),
        Shape::Constant(text) => json!({"const": text}),
        Shape::Named(index) => json!({"$ref": format!("#/$defs/{}", key(*index, outline))}),
        Shape::List(item) => json!({"type": "array", "items": inner(item)}),
        Shape::Tuple(items) if items.is_empty() => json!({"type": "array", "maxItems": 0}),
        Shape::Tuple(items) => {
            let schemas: Vec<_> = items.iter().map(inner).collect();
            json!({"type": "array", "prefixItems": schemas, "minItems": items.len(), "items": false})
        }
        Shape::Either(shapes) => {
            either(shapes.iter().filter(|shape| **shape != Shape::BigInteger).map(inner).collect())
        }
        Shape::Record { members, others } => {
            let mut record = json!({"type": "object"});
            if !members.is_empty() {
                record["properties"] = members
                    .iter()
                    .map(|member| (member.name.as_str(), inner(&member.shape)))
                    .collect();
            }
            if members.iter().any(|member| member.is_required) {
                let required = members.iter().filter(|member| member.is_required);
                record["required"] = required.map(|member| member.name.as_str()).collect();
            }
            if let Some(others) = others.as_deref().filter(|others| **others != Shape::Any) {
                record["additionalProperties"] = inner(others);
            }
            record
        }
    }
}

/// Keywords bear only on their own type, so schemas of different types can be merged.
fn either(schemas: Vec<Json>) -> Json {
    if schemas.is_empty() {
        return json!({"not": {}});
    }
    if let Some(constants) =
        schemas.iter().map(|schema| schema.get("const").cloned()).collect::<Option<Json>>()
    {
        return json!({"enum": constants});
    }
    let (mut merged, mut types) = (Map::new(), Vec::new());
    for schema in &schemas {
        let kinds = match &schema["type"] {
            Json::Array(kinds) => &kinds[..],
            kind => std::slice::from_ref(kind),
        };
        if kinds.iter().any(|kind| kind.is_null() || types.contains(kind)) {
            return json!({"anyOf": schemas});
        }
        types.extend_from_slice(kinds);
        merged.extend(schema.as_object().cloned().unwrap_or_default());
    }
    merged.insert("type".to_owned(), types.into());
    merged.into()
}
