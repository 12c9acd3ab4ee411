//! Times contenders in turns, so that a busy machine slows them all alike.

use std::error::Error;
use std::hint::black_box;
use std::time::{Duration, Instant};

pub type Outcome<T> = Result<T, Box<dyn Error>>;

const ROUNDS: usize = 301;

/// Short enough that most turns are not interrupted.
const TURN: Duration = Duration::from_millis(1);

/// One way to render one page.
pub struct Contender {
    pub name: &'static str,
    render: Box<dyn Fn() -> Outcome<String>>,
}

impl Contender {
    pub fn new<Data: 'static, Failure: Error + 'static>(
        name: &'static str,
        data: Data,
        render: impl Fn(&Data) -> Result<String, Failure> + 'static,
    ) -> Self {
        Self { name, render: Box::new(move || Ok(render(black_box(&data))?)) }
    }

    pub fn check(&self, expected: &str) -> Outcome<()> {
        // Askama escapes the same characters, but by number.
        let references =
            [("&#34;", "&quot;"), ("&#38;", "&amp;"), ("&#60;", "&lt;"), ("&#62;", "&gt;")];
        let by_name = |page: String, (number, name)| page.replace(number, name);
        if references.into_iter().fold((self.render)()?, by_name) != expected {
            return Err(format!("{} does not give expected.html", self.name).into());
        }
        Ok(())
    }

    /// The seconds that one of so many renderings takes.
    fn time(&self, renderings: u32) -> f64 {
        let start = Instant::now();
        for _ in 0..renderings {
            drop(black_box((self.render)()));
        }
        start.elapsed().as_secs_f64() / f64::from(renderings)
    }

    fn renderings_in_a_turn(&self) -> u32 {
        let seconds = median((0..9).map(|_| self.time(20)));
        (TURN.as_secs_f64() / seconds).ceil() as u32
    }
}

/// A contender's medians over the rounds.
pub struct Score {
    pub name: &'static str,
    pub seconds: f64,
    /// Its time over the first contender's in the same round.
    pub ratio: f64,
}

pub fn race(contenders: &[Contender]) -> Vec<Score> {
    let turns: Vec<_> = contenders.iter().map(Contender::renderings_in_a_turn).collect();
    let mut rounds = vec![vec![0.0; contenders.len()]; ROUNDS];
    for (round, seconds) in rounds.iter_mut().enumerate() {
        for place in 0..contenders.len() {
            let index = (round + place) % contenders.len();
            seconds[index] = contenders[index].time(turns[index]);
        }
    }
    let score = |(index, contender): (usize, &Contender)| Score {
        name: contender.name,
        seconds: median(rounds.iter().map(|seconds| seconds[index])),
        ratio: median(rounds.iter().map(|seconds| seconds[index] / seconds[0])),
    };
    contenders.iter().enumerate().map(score).collect()
}

fn median(samples: impl Iterator<Item = f64>) -> f64 {
    let mut samples: Vec<_> = samples.collect();
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}
