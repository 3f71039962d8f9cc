"""Runs programs on the GTK version that is the first argument, and prints where each stopped."""
import json
import runpy
import sys
import traceback

import gi

gi.require_version('Gtk', sys.argv[1])
gi.require_version('Gdk', sys.argv[1])
sys.path.insert(0, '')
stops = {}
for file in sys.argv[2:]:
    try:
        runpy.run_path(file, run_name=file.split('.')[0])
    except Exception as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        stops[file] = {'line': lines[-1], 'message': str(error)}
print(json.dumps(stops))
