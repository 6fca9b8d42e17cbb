//! Embeds every lesson and every message catalogue, so that adding one takes a file and no code.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn files(folder: &str, extension: &str) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    Ok(paths)
}

fn main() -> io::Result<()> {
    let out = env::var_os("OUT_DIR").ok_or_else(|| io::Error::other("OUT_DIR is not set"))?;
    let out = Path::new(&out);

    let mut lessons = String::new();
    for path in files("lessons", "ron")? {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        lessons += &format!("({name:?}, {:?}),\n", fs::read_to_string(&path)?);
    }
    fs::write(out.join("lessons.rs"), format!("&[{lessons}]"))?;

    for language in ["en", "pl"] {
        let parts = files(&format!("catalogues/{language}"), "ftl")?.into_iter().map(fs::read_to_string);
        fs::write(out.join(format!("{language}.ftl")), parts.collect::<io::Result<Vec<_>>>()?.join("\n"))?;
    }
    Ok(())
}
