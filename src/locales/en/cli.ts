export const cli = {
  help: (port: number) => `Usage: volpert [options] [file]

Serves the Volpert Smith chart workbench on 127.0.0.1 and opens it in your browser.
The file may be Touchstone, CSV or a saved design.

Options:
  --port <number>  port to listen on (default ${port}; 0 takes any free one)
  --no-open        do not open a browser
  --version        print the version
  --help           print this help`,
  serving: (address: string) => `Volpert is at ${address}\nPress Ctrl+C to stop.`,
  seeHelp: (cause: string) => `${cause}\nSee volpert --help.`,
  badPort: (text: string) => `--port takes a whole number from 0 to 65535, not "${text}".`,
  oneFile: 'Give one file at most.',
  missing: (path: string) => `There is no such file: ${path}`,
  notAFile: (path: string) => `This is not a file: ${path}`,
  unreadable: (path: string) => `This file cannot be read: ${path}`,
  busyPort: (port: number) =>
    `Port ${port} is already in use, perhaps by another volpert. Stop that, or choose another with --port.`,
  cannotListen: (port: number, cause: string) =>
    `Cannot listen on port ${port} (${cause}). Choose another with --port.`,
  noBrowser: 'No browser could be opened; open the address yourself.',
};
