// The socket to the program, which is opened again for as long as it takes.

const firstRetry = 250, lastRetry = 1500;
let socket;

export function send(message) {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

export function connect(on, retry = firstRetry) {
  socket = new WebSocket(`ws://${location.host}/ws`);
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => { retry = firstRetry; };
  socket.onmessage = ({data}) => {
    if (typeof data !== 'string') return on.patch(data);
    const {status, report} = JSON.parse(data);
    if (status) on.status(status);
    if (report) on.report(report);
  };
  socket.onclose = () => {
    on.closed();
    setTimeout(() => connect(on, Math.min(2 * retry, lastRetry)), retry);
  };
}
