/** Holds back the server's answers to a page's requests, as a slow disk does. All else on the socket gets through. */
export class LateAnswers {
  released = Promise.resolve();

  on(page) {
    return page.routeWebSocket(/socket/, (socket) =>
      socket.connectToServer().onMessage(async (message) => {
        if (JSON.parse(message).type === 'result') await this.released;
        socket.send(message);
      }),
    );
  }

  async heldDuring(work) {
    await (this.released = work());
  }
}
