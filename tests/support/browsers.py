"""Finds the browsers that the tests drive. Run as a module, installs those that are missing."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

# Without these a fresh profile calls home as it starts.
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def _first(variable: str, *names: str) -> str | None:
    return os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)


def chromium_path() -> str | None:
    """None means Playwright's own download."""
    return _first("RULEBOOK_CHROMIUM", "chromium", "chromium-browser", "google-chrome")


def firefox_path() -> str | None:
    return _first("RULEBOOK_FIREFOX", "firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox")


def webkit_command() -> list[str] | None:
    """WebKitGTK has no headless mode, so its driver runs on a virtual display."""
    driver, display = shutil.which("WebKitWebDriver"), shutil.which("xvfb-run")
    return [display, "--auto-servernum", driver] if driver and display else None


def launch_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=chromium_path(), args=QUIET)


def _is_debian() -> bool:
    release = Path("/etc/os-release")
    return release.exists() and "ID=debian" in release.read_text().split()


def install() -> None:
    found = {
        "chromium": chromium_path(),
        "firefox-esr": firefox_path(),
        "webkit2gtk-driver xvfb xauth": webkit_command(),
    }
    missing = [package for packages, path in found.items() if not path for package in packages.split()]
    if missing and _is_debian():
        apt = ["apt-get"] if os.geteuid() == 0 else ["sudo", "apt-get"]
        subprocess.run([*apt, "update"], check=True)
        subprocess.run([*apt, "install", "--yes", "--no-install-recommends", "fonts-dejavu-core", *missing], check=True)
    if not chromium_path():
        with sync_playwright() as playwright:
            downloaded = Path(playwright.chromium.executable_path).exists()
        if not downloaded:
            subprocess.run([sys.executable, "-m", "playwright", "install", "--with-deps", "chromium"], check=True)
    if not firefox_path():
        print("Firefox was not found, so its test will be skipped. Install it, or set RULEBOOK_FIREFOX.")
    if not webkit_command():
        print("WebKitWebDriver or xvfb-run was not found, so the WebKit tests will be skipped.")


if __name__ == "__main__":
    install()
