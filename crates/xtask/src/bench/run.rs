//! Whole processes, from one file to another, against the wall clock.

use std::{
    ffi::OsStr,
    fs::{self, File},
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::Instant,
};

use anyhow::{Context, Result, ensure};

use super::Bench;

pub(super) struct Run {
    pub seconds: f64,
    /// The program's next run replaces this file.
    pub output: PathBuf,
}

impl Run {
    pub(super) fn text(&self) -> Result<String> {
        Ok(fs::read_to_string(&self.output)?)
    }

    pub(super) fn number(&self) -> Result<u64> {
        Ok(self.text()?.trim().parse()?)
    }
}

impl Bench {
    pub(super) fn once(&self, program: impl AsRef<OsStr>, arguments: &str, input: &Path) -> Result<Run> {
        let program = Path::new(&program);
        let output = self.scratch.join(program.file_name().unwrap_or_default()).with_extension("out");
        // Overwriting would have the file system flush the old contents on the new run's time.
        self.shell.remove_path(&output)?;
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).stdin(File::open(input)?).stdout(File::create(&output)?);
        let start = Instant::now();
        let end = command.stderr(Stdio::piped()).output().with_context(|| format!("cannot run {command:?}"))?;
        let seconds = start.elapsed().as_secs_f64();
        ensure!(end.status.success(), "{command:?} on {}: {}", input.display(), String::from_utf8_lossy(&end.stderr));
        Ok(Run { seconds, output })
    }

    /// Staircase's median time: of three runs, or of as many as fill a second.
    pub(super) fn staircase(&self, arguments: &str, input: &Path) -> Result<Run> {
        let mut runs: Vec<Run> = Vec::new();
        while runs.len() < 3 || runs.iter().map(|run| run.seconds).sum::<f64>() < 1.0 {
            runs.push(self.once(&self.staircase, arguments, input)?);
        }
        runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        Ok(runs.swap_remove(runs.len() / 2))
    }

    /// Staircase's peak resident memory, from GNU time. The output is thrown away.
    pub(super) fn megabytes(&self, arguments: &str, input: &Path) -> Result<f64> {
        let mut command = Command::new("time");
        command.arg("--format=%M").arg(&self.staircase).args(arguments.split_whitespace());
        let end = command.stdin(File::open(input)?).stdout(Stdio::null()).output()?;
        let report = String::from_utf8_lossy(&end.stderr);
        ensure!(end.status.success(), "{command:?} on {}: {report}", input.display());
        Ok(report.lines().last().unwrap_or_default().parse::<f64>()? * 1024.0 / 1e6)
    }
}
