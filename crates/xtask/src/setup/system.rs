//! Debian packages: installed unasked only by root.

use anyhow::{Result, bail};
use xshell::{Shell, cmd};

pub(super) fn can_install(shell: &Shell) -> bool {
    which::which("apt-get").is_ok() && cmd!(shell, "id -u").quiet().read().is_ok_and(|user| user == "0")
}

pub(crate) fn install(shell: &Shell, packages: &[&str]) -> Result<()> {
    let missing: Vec<&str> = packages.iter().copied().filter(|package| !is_installed(shell, package)).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let list = missing.join(" ");
    if !can_install(shell) {
        bail!("system packages are missing. On Debian, run this and try again:\n\n    sudo apt-get install {list}");
    }
    crate::announce(&format!("Installing system packages: {list}"));
    cmd!(shell, "apt-get update -qq").run()?;
    cmd!(shell, "apt-get install -qq --yes --no-install-recommends {missing...}")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .ignore_stdout()
        .run()?;
    Ok(())
}

fn is_installed(shell: &Shell, package: &str) -> bool {
    let status = cmd!(shell, "dpkg-query --status {package}").quiet().ignore_stderr().read();
    status.is_ok_and(|status| status.contains("install ok installed"))
}
