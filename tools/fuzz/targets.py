"""Every Python target, by name."""

from tools.fuzz import asx24, asx_trade_scripts, files, inspector, parsers, records

TARGETS = {
    "soup": parsers.SOUP,
    "mold": parsers.MOLD,
    "fix": parsers.FIX,
    "oi": parsers.OI,
    "capture": files.CAPTURE,
    "companies": files.COMPANIES,
    "backup": files.BACKUP,
    "inspector": inspector.TARGET,
    "records": records.TARGET,
    "asx-trade": asx_trade_scripts.TARGET,
    "asx24": asx24.TARGET,
}
