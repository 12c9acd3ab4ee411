//! One generated template, with its data and what the interpreter makes of it.

use fastrand::Rng;
use serde_json::Value as Json;
use xtc::{Dialect, MemoryLoader, Options, Template};

use crate::grammar::Grammar;

/// What a template prints, or why it fails. Each runtime words its failures itself.
pub type Outcome = Result<String, String>;

/// Compiling is the slow part, so each template is rendered this many times.
const RENDERINGS: usize = 3;

pub struct Sample {
    pub seed: u64,
    pub dialect: Dialect,
    /// Whether it keeps to what FreeMarker and Velocity can do.
    pub is_portable: bool,
    /// If it prints one expression, the same in JavaScript or PHP.
    pub native: Option<String>,
    pub template: Template,
    pub data: Vec<Json>,
    pub expected: Vec<Outcome>,
    /// All that a report needs to show.
    pub description: String,
}

impl Sample {
    pub fn new(dialect: Dialect, grammar: &Grammar, seed: u64) -> Result<Self, String> {
        let mut random = Rng::with_seed(seed);
        let is_portable = dialect != Dialect::Nivea && random.u8(..3) == 0;
        let is_probe = !is_portable && grammar.has("probe") && random.u8(..3) == 0;
        let (is_strict, is_compact) = (!is_probe && random.u8(..8) == 0, is_probe || random.bool());
        let mut generate = |rule| grammar.generate(rule, !is_portable, &mut random);

        let file = format!("{}.{dialect}", generate("file-stem").own.replace('/', "|"));
        let text = generate(if is_probe { "probe" } else { "template" });
        // Its path, which strict code quotes, would close a comment.
        let part_name = if dialect == Dialect::Jedi { "part" } else { "a*/b?>" };
        let source = text.own.replace('§', part_name);
        let part = if grammar.has("part") { generate("part").own } else { String::new() };
        let data: Vec<Json> =
            (0..RENDERINGS).map(|_| serde_json::from_str(&generate("data").own).unwrap()).collect();

        let description = format!("{file:?}, strict {is_strict}, compact {is_compact}\n{source}");
        let files =
            MemoryLoader::new().with(&file, source).with("part.jedi", &*part).with(part_name, part);
        let options = Options::new().crox_literals(true).literal_text(true);
        let options = options.strict(is_strict).compact(is_compact);
        let template = Template::load(&file, &files, &options)
            .map_err(|error| format!("seed {seed} does not load: {description}\n{error}"))?;
        let render = |data| {
            template.render(data).map_err(|error| error.diagnostics()[0].message().to_owned())
        };
        let expected = data.iter().map(render).collect();
        let native = is_probe.then_some(text.native);
        Ok(Self { seed, dialect, is_portable, native, template, data, expected, description })
    }

    /// A report, unless `outcomes` are the expected ones.
    pub fn difference(&self, runtime: &str, outcomes: &[Outcome]) -> Option<String> {
        assert_eq!(outcomes.len(), self.data.len());
        let index = (0..outcomes.len())
            .find(|&index| outcomes[index].as_ref().ok() != self.expected[index].as_ref().ok())?;
        Some(format!(
            "seed {} differs on {runtime}: {}\ndata     {}\nexpected {:?}\n     got {:?}",
            self.seed, self.description, self.data[index], self.expected[index], outcomes[index]
        ))
    }
}
