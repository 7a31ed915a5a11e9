"""Remakes the console's picture: `python -m tools.console_screenshot [FILE]`. Needs Chromium."""

import asyncio
import sys
import tempfile
from pathlib import Path

from tools.chromium import chromium, find_chromium
from wattle.admin_file import AdminFile
from wattle.client.admin import AdminClient
from wattle.runtime.host import hosting
from wattle.runtime.settings import LOOPBACK, Settings
from wattle.testing.ports import Reservation
from wattle_admin import service as admin_service
from wattle_console import service as console_service
from wattle_matching import service as matching_service
from wattle_simulator import service as simulator_service

PICTURE = Path(__file__).parents[1] / "docs" / "console.png"
SERVICES = (matching_service, admin_service, simulator_service, console_service)
START = "2027-03-01 10:30"
MINUTES = 6
SPEED = 10
SETTLE_SECONDS = 4
"""For the page to measure each partition's rate."""


async def take(path: str, settings: Settings, picture: Path) -> None:
    async with (
        hosting(settings, [each.serve for each in SERVICES]),
        AdminClient.from_data(settings.data) as admin,
        chromium(path) as browser,
    ):
        await admin.flow.set(preset="busy", rate=4)
        await admin.set_speed(SPEED)
        await asyncio.sleep(MINUTES * 60 / SPEED)
        await admin.set_speed(1)
        page = await browser.new_page(viewport={"width": 1440, "height": 900})
        token = AdminFile.read(settings.data).token
        await page.goto(f"http://{LOOPBACK}:{settings.ports.console}/#token={token}")
        await page.locator("#trades .trade").first.wait_for(timeout=120_000)
        await asyncio.sleep(SETTLE_SECONDS)
        await page.screenshot(path=picture)


def main() -> None:
    path = find_chromium() or sys.exit("there is no Chromium on PATH")
    reservation = Reservation()
    try:
        with tempfile.TemporaryDirectory() as folder:
            settings = Settings(data=Path(folder), ports=reservation.ports, clock=START, speed=0)
            asyncio.run(take(path, settings, Path(sys.argv[1]) if sys.argv[1:] else PICTURE))
    finally:
        reservation.release()


if __name__ == "__main__":
    main()
