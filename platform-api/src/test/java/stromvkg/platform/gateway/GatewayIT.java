package stromvkg.platform.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.client.StreamedBody;
import stromvkg.embedded.Loopback;
import stromvkg.platform.PlatformApplication;
import stromvkg.testkit.ServiceUnderTest;

/** The front door before a service that the test plays. */
class GatewayIT {
    static final String ROUTE = "/api/v1/public/played/";
    static final int PIECE = 1 << 20;
    static final ServiceUnderTest DOOR = ServiceUnderTest.of(PlatformApplication.class);
    static final CountDownLatch SERVICE_HAS_THE_START = new CountDownLatch(1);
    static final CountDownLatch CLIENT_HAS_THE_START = new CountDownLatch(1);
    static HttpServer service;

    @BeforeAll
    static void start() throws IOException {
        service = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        service.setExecutor(Executors.newCachedThreadPool());
        service.createContext("/routes", call -> answer(call, 200, """
                [{"method": "POST", "pattern": "%s{what}"}]""".formatted(ROUTE)));
        service.createContext(ROUTE, call -> {
            String body = new String(call.getRequestBody().readAllBytes(), UTF_8);
            call.getResponseHeaders().set("Location", "/elsewhere");
            call.getResponseHeaders().set("Set-Cookie", "from=service");
            answer(
                    call,
                    303,
                    call.getRequestURI() + " " + call.getRequestHeaders().getFirst("Cookie") + " " + body);
        });
        service.createContext(ROUTE + "slowly", GatewayIT::inTwoPieces);
        service.createContext(ROUTE + "broken", call -> {
            call.sendResponseHeaders(200, 0);
            call.getResponseBody()
                    .write(new byte[Integer.parseInt(call.getRequestURI().getQuery())]);
            call.getResponseBody().flush();
            throw new IOException("The service dies");
        });
        service.start();
        DOOR.with(
                        "stromvkg.gateway.services.played",
                        "http://" + Loopback.HOST + ":" + service.getAddress().getPort())
                .start();
    }

    @AfterAll
    static void stop() {
        DOOR.close();
        service.stop(0);
    }

    @Test
    void addressAndBodyPassAsTheyAreAndCookiesDoNot() {
        String path = ROUTE + "a%20b%25;c?x=1+2&y=%2B%7B&z&x=";
        byte[] file = "a=1&b=%zz".getBytes(UTF_8);

        Reply reply = DOOR.anonymous()
                .withHeader("Content-Type", "application/x-www-form-urlencoded")
                .withHeader("Cookie", "from=browser")
                .post(path, new StreamedBody(file.length, () -> new ByteArrayInputStream(file)));

        assertThat(reply.status()).isEqualTo(303);
        assertThat(reply.text()).isEqualTo(path + " null a=1&b=%zz");
        assertThat(reply.header("Location")).contains("/elsewhere");
        assertThat(reply.header("Set-Cookie")).isEmpty();
        assertThat(reply.header("Correlation-Id")).isPresent();
        assertThat(DOOR.anonymous()
                        .withHeader("Content-Type", "no type")
                        .post(path, file)
                        .status())
                .isEqualTo(303);
        assertThat(DOOR.anonymous().get("/api/v1/nothing").status()).isEqualTo(404);
    }

    @Test
    void eachSideHasTheStartOfABodyBeforeTheOtherHasSentItsEnd() throws Exception {
        try (Socket client =
                new Socket(InetAddress.getLoopbackAddress(), DOOR.address().getPort())) {
            client.setSoTimeout(60_000);
            OutputStream request = client.getOutputStream();
            request.write(("POST " + ROUTE + "slowly HTTP/1.1\r\nHost: door\r\nConnection: close\r\nContent-Length: "
                            + 2 * PIECE + "\r\n\r\n")
                    .getBytes(UTF_8));
            request.write(new byte[PIECE]);
            assertThat(SERVICE_HAS_THE_START.await(1, TimeUnit.MINUTES)).isTrue();
            request.write(new byte[PIECE]);

            InputStream reply = client.getInputStream();
            assertThat(new String(reply.readNBytes(PIECE / 2), UTF_8)).startsWith("HTTP/1.1 200");
            CLIENT_HAS_THE_START.countDown();
            assertThat(reply.readAllBytes().length).isGreaterThan(PIECE * 3 / 2);
        }
    }

    @Test
    void aBodyPastTheLimitIsRefusedWithOrWithoutItsLength() throws Exception {
        byte[] large = new byte[17 << 20];
        HttpResponse<String> chunked = ApiClient.HTTP.send(
                HttpRequest.newBuilder(DOOR.address().resolve(ROUTE + "large"))
                        .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                        .build(),
                HttpResponse.BodyHandlers.ofString());

        assertThat(chunked.statusCode()).isEqualTo(413);
        assertThat(DOOR.anonymous().post(ROUTE + "large", large).codes()).containsExactly("body-too-large");
    }

    @Test
    void halfAnAnswerNeverPassesForAWholeOne() {
        Reply early = DOOR.anonymous().post(ROUTE + "broken?10");

        assertThat(early.codes()).containsExactly("service-unavailable");
        assertThat(early.header("Retry-After")).isPresent();
        assertThatThrownBy(() -> DOOR.anonymous().post(ROUTE + "broken?" + PIECE))
                .isInstanceOf(UncheckedIOException.class);
    }

    static void inTwoPieces(HttpExchange call) throws IOException {
        call.getRequestBody().readNBytes(PIECE / 2);
        SERVICE_HAS_THE_START.countDown();
        call.getRequestBody().readAllBytes();
        call.sendResponseHeaders(200, 2L * PIECE);
        try (OutputStream body = call.getResponseBody()) {
            body.write(new byte[PIECE]);
            body.flush();
            CLIENT_HAS_THE_START.await();
            body.write(new byte[PIECE]);
        } catch (InterruptedException e) {
            throw new IOException(e);
        }
    }

    static void answer(HttpExchange call, int status, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        call.sendResponseHeaders(status, bytes.length);
        try (OutputStream body = call.getResponseBody()) {
            body.write(bytes);
        }
    }
}
