//! The command line's grammar.

use std::{num::NonZero, path::PathBuf};

use clap::{Parser, builder::PossibleValuesParser};
use staircase_engine::{Request, algorithms, commands};

/// Decompositions, involutive bases and Hilbert series of monomial ideals.
#[derive(Parser)]
#[command(name = "staircase", version, after_help = after_help())]
pub(crate) struct Arguments {
    #[arg(value_parser = PossibleValuesParser::new(commands().chain(["draw"])))]
    pub command: String,
    /// The generators, as in 'x^2, xy, y^3'. With neither this nor --file, standard input is read
    #[arg(conflicts_with = "file", allow_hyphen_values = true)]
    pub ideal: Option<String>,
    /// Read the ideal from a file
    #[arg(long, value_name = "PATH")]
    pub file: Option<PathBuf>,
    /// The ring's variables, in order
    #[arg(long, value_name = "x,y,z")]
    pub vars: Option<String>,
    /// One of the command's algorithms, listed below
    #[arg(long, value_name = "NAME")]
    pub algorithm: Option<String>,
    /// text, json, latex, m2, singular or 4ti2; for draw, svg or tikz
    #[arg(long, value_name = "FORMAT")]
    pub to: Option<String>,
    /// Print the lesson before the result
    #[arg(long, conflicts_with = "count")]
    pub steps: bool,
    /// Visit every result, and print only their number
    #[arg(long)]
    pub count: bool,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZero<usize>>,
    /// The most monomial operations that a teaching algorithm may take
    #[arg(long, value_name = "N")]
    pub limit: Option<u64>,

    /// dual: the monomial at which to dualise [default: the generators' lcm]. slice: the first pivot
    #[arg(long, value_name = "MONOMIAL", help_heading = "Options of one command")]
    pub at: Option<String>,
    /// slice: the power to split on [default: median]
    #[arg(long, value_parser = ["minimum", "median", "maximum"], help_heading = "Options of one command")]
    pub pivot: Option<String>,
    /// slice: split on pivots alone, with no simplification or special case
    #[arg(long, help_heading = "Options of one command")]
    pub basic: bool,
    /// basis --steps: walk down the tree to this monomial's involutive divisor
    #[arg(long, help_heading = "Options of one command")]
    pub monomial: Option<String>,
    /// hilbert: the last degree whose value is wanted
    #[arg(long, value_name = "N", help_heading = "Options of one command")]
    pub degree: Option<u64>,

    /// The figure to draw, such as janet-tree [default: staircase]
    #[arg(long, value_name = "NAME", help_heading = "Options of draw")]
    pub figure: Option<String>,
    /// The command whose lesson is drawn [default: one that has the figure]
    #[arg(long, value_name = "COMMAND", help_heading = "Options of draw")]
    pub lesson: Option<String>,
    /// Further keys of a link, as in 'step=3&camera=isometric&theme=dark'
    #[arg(long, value_name = "KEYS", help_heading = "Options of draw")]
    pub view: Option<String>,
    /// The playground's address, for the link that reopens the figure
    #[arg(long, value_name = "URL", default_value = "index.html", help_heading = "Options of draw")]
    pub site: String,
}

impl Arguments {
    /// The request, with no text yet.
    pub(crate) fn request(&self) -> Request {
        let (command, algorithm) = match (self.command.as_str(), &self.lesson, &self.algorithm) {
            ("draw", None, None) => lesson_with(self.figure.as_deref()),
            ("draw", lesson, algorithm) => (lesson.as_deref().unwrap_or("irreducible"), algorithm.as_deref()),
            (command, _, algorithm) => (command, algorithm.as_deref()),
        };
        let mut request = Request::new(command, "");
        (request.vars, request.algorithm) = (self.vars.clone(), algorithm.map(str::to_owned));
        (request.at, request.pivot, request.monomial) = (self.at.clone(), self.pivot.clone(), self.monomial.clone());
        (request.basic, request.degree, request.limit) = (self.basic, self.degree, self.limit);
        request
    }

    /// An option that was given to a command that would ignore it, with what it belongs to.
    pub(crate) fn misplaced_option(&self) -> Option<(&'static str, &'static str)> {
        let request = self.request();
        let (is_drawn, is_slice) = (self.command == "draw", self.algorithm.as_deref() == Some("slice"));
        let options = [
            ("--at", self.at.is_some(), "dual and --algorithm slice", request.command == "dual" || is_slice),
            ("--pivot", self.pivot.is_some(), "--algorithm slice", is_slice),
            ("--basic", self.basic, "--algorithm slice", is_slice),
            (
                "--monomial",
                self.monomial.is_some(),
                "basis --steps",
                request.command == "basis" && (self.steps || is_drawn),
            ),
            ("--degree", self.degree.is_some(), "hilbert", request.command == "hilbert"),
            ("--figure", self.figure.is_some(), "draw", is_drawn),
            ("--lesson", self.lesson.is_some(), "draw", is_drawn),
            ("--view", self.view.is_some(), "draw", is_drawn),
            ("--count", self.count, "commands other than draw", !is_drawn),
            ("--steps", self.steps, "commands other than draw", !is_drawn),
        ];
        options
            .into_iter()
            .find(|&(_, is_given, _, fits)| is_given && !fits)
            .map(|(option, _, owner, _)| (option, owner))
    }
}

/// A command and algorithm whose lesson has this figure.
fn lesson_with(figure: Option<&str>) -> (&'static str, Option<&'static str>) {
    match figure.unwrap_or_default() {
        "trie" => ("irreducible", Some("recursive")),
        "tree" => ("irreducible", Some("splitting")),
        "complex" => ("irreducible", Some("scarf")),
        "dual" => ("dual", None),
        "graph" => ("covers", None),
        "plot" => ("hilbert", None),
        _ => ("irreducible", None),
    }
}

fn after_help() -> String {
    let line = |command| {
        let names: Vec<&str> = algorithms(command).collect();
        (names.len() > 1).then(|| format!("  {command:12} {}\n", names.join(" ")))
    };
    format!(
        "Algorithms, the default first:\n{}\nExample:\n  \
         staircase irreducible 'x^2, xy, y^3' --algorithm incremental --steps",
        commands().filter_map(line).collect::<String>()
    )
}
