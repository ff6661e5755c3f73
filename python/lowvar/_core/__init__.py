"""What every layer uses: checks of arguments, the extension module, storage and display."""
