//! Builds and serves the playground with Trunk.

use anyhow::Result;
use xshell::{Shell, cmd};

use crate::{announce, bundle};

pub(crate) fn build(shell: &Shell) -> Result<()> {
    announce("Building the site in dist/");
    cmd!(shell, "trunk build --release").run()?;
    bundle::check_size(shell)
}

pub(crate) fn serve(shell: &Shell, trunk_options: &[String]) -> Result<()> {
    announce("Building the playground, then serving it on loopback");
    Ok(cmd!(shell, "trunk serve --release {trunk_options...}").run()?)
}
