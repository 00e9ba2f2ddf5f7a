package stromvkg.benchmarks;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.bid.Offer;
import stromvkg.formats.json.Json;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.auction.Regions;
import stromvkg.rules.market.Bid;

/**
 * One bidder's kept-alive connection to the front door. It speaks only as much HTTP as a bid needs, since the load
 * shares its cores with the platform, and should cost no more than the baseline's JDBC driver does.
 */
final class Bidder implements AutoCloseable {
    private static final String LENGTH = "content-length:";

    private final Socket socket;
    private final InputStream in;
    private final String headers;

    Bidder(URI address, String token) throws IOException {
        socket = new Socket(address.getHost(), address.getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(60_000);
        in = new BufferedInputStream(socket.getInputStream());
        headers = "Host: " + address.getAuthority() + "\r\nAuthorization: Bearer " + token
                + "\r\nContent-Type: application/json\r\n";
    }

    /** What a bidder sends for a generated bid. It is ASCII. */
    static String body(Bid bid) {
        Bid.Member member = bid.members().get(0);
        boolean south = new Regions(Fleet.MARKET.rulebook()).standsInSouth(bid);
        return Json.write(new BidRequest(
                bid.id(),
                List.of(new Offer.Line(member.plant().id(), member.nominalMw(), member.factor(), null)),
                bid.value(),
                bid.termYears(),
                null,
                new Declarations(true, south, true, true)));
    }

    /** Returns when the receipt has come. */
    void place(Bid bid, String body) throws IOException {
        String request = "POST /api/v1/rounds/" + bid.round() + "/bids HTTP/1.1\r\n" + headers + "Idempotency-Key: "
                + bid.id() + "\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
        socket.getOutputStream().write(request.getBytes(StandardCharsets.US_ASCII));
        String status = line();
        int length = 0;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.regionMatches(true, 0, LENGTH, 0, LENGTH.length())) {
                length = Integer.parseInt(header.substring(LENGTH.length()).strip());
            }
        }
        String reply = new String(in.readNBytes(length), StandardCharsets.UTF_8);
        if (!status.startsWith("HTTP/1.1 201") || !reply.contains("\"receipt\":\"")) {
            throw new IOException("Bid " + bid.id() + " got no receipt: " + status + " " + reply);
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new IOException("The front door has closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
