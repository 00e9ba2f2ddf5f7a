package stromvkg.launcher.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.security.TokenSigner;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.up.Platform;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** Tries every route of the OpenAPI documents as everyone, at the front door and at the service itself. */
@OnSharedDemo
class RouteAccessIT {
    static final Platform PLATFORM = SharedDemo.platform();
    static final List<ApiRoute> ROUTES = ApiRoute.of(PLATFORM);
    static final List<String> STAFF_AREAS = List.of("public", "me", "admin", "backoffice", "audit", "operations");

    /** Variables that name something of the market's, and not of one party's. */
    static final Set<String> COMMON =
            Set.of("year", "month", "day", "round", "kind", "version", "format", "from", "commodity", "country");

    static final List<Caller> ROLES = List.of(
            Caller.bidder(new BidderId("stranger")),
            Caller.tso("tso", ControlZone.AMPRION),
            Caller.staff("regulator", Role.REGULATOR),
            Caller.staff("auditor", Role.AUDITOR),
            Caller.staff("administrator", Role.ADMINISTRATOR));

    /** The table of docs/api.md, written out a second time. */
    static boolean admitted(Role role, ApiRoute route) {
        boolean reads = !route.records();
        return switch (route.area()) {
            case "public" -> true;
            case "me" -> reads || role != Role.AUDITOR;
            case "admin" -> role == Role.REGULATOR || (reads && role == Role.AUDITOR);
            case "backoffice" -> role == Role.TSO || (reads && (role == Role.REGULATOR || role == Role.AUDITOR));
            case "audit" -> role == Role.AUDITOR || role == Role.REGULATOR;
            case "operations" -> role == Role.ADMINISTRATOR;
            default -> role == Role.BIDDER;
        };
    }

    /** At both doors. Without an idempotency key, a write that is let in stops before it changes anything. */
    static List<Integer> statuses(ApiRoute route, String token) {
        return Stream.of(PLATFORM.address(), PLATFORM.wiring().addressOf(route.service()))
                .map(door -> new ApiClient(door).withHeader("Idempotency-Key", ""))
                .map(api -> token == null ? api : api.withToken(token))
                .map(api -> api.withPatience(Duration.ofSeconds(5))
                        .send(route.method(), route.filled(variable -> "1"), null)
                        .status())
                .toList();
    }

    @Test
    void theFrontDoorDescribesEveryRoute() {
        JsonNode paths =
                new ApiClient(PLATFORM.address()).get("/v3/api-docs").json().get("paths");

        assertThat(ROUTES)
                .hasSizeGreaterThan(200)
                .allMatch(route -> paths.path(route.path()).has(route.method().toLowerCase(Locale.ROOT)));
        assertThat(ROUTES.stream().map(ApiRoute::toString)).doesNotHaveDuplicates();
    }

    @Test
    void withoutAGenuineTokenOnlyThePublicRoutesAnswer() {
        String forged = TokenSigner.generate()
                .sign(ROLES.get(2), PLATFORM.address().toString(), "stromvkg", Duration.ofHours(1));
        List<String> wrong = new ArrayList<>();
        for (ApiRoute route : ROUTES) {
            boolean open = route.area().equals("public");
            for (String token : open ? Arrays.asList((String) null) : Arrays.asList(null, forged)) {
                List<Integer> statuses = statuses(route, token);
                if (!statuses.stream().allMatch(status -> open ? status != 401 && status < 500 : status == 401)) {
                    wrong.add(route + ": " + statuses);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void eachRoleIsKeptToItsAreas() {
        List<String> wrong = new ArrayList<>();
        for (Caller caller : ROLES) {
            String token = PLATFORM.wiring().tokenFor(caller);
            for (ApiRoute route : ROUTES) {
                List<Integer> statuses = statuses(route, token);
                if (!statuses.stream()
                        .allMatch(status ->
                                admitted(caller.role(), route) ? status != 401 && status < 500 : status == 403)) {
                    wrong.add(route + " as " + caller.role() + ": " + statuses);
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void anotherOrganisationNeitherReadsNorChangesABiddersData() {
        List<JsonNode> awards = quantities();
        List<Caller> bidders = awards.stream()
                .map(row -> Caller.bidder(new BidderId(row.required("bidder").asString())))
                .distinct()
                .toList();

        assertKeptApart(bidders.get(0), bidders.get(1), "/api/v1", route -> !STAFF_AREAS.contains(route.area()));
    }

    @Test
    void anotherTsoNeitherReadsNorChangesAZonesData() {
        ControlZone zone = Coded.parse(
                ControlZone.class, quantities().get(0).required("zone").asString());
        ControlZone other = Arrays.stream(ControlZone.values())
                .filter(each -> each != zone)
                .reduce((first, last) -> last)
                .orElseThrow();

        assertKeptApart(
                Caller.tso("own", zone),
                Caller.tso("other", other),
                "/api/v1/backoffice",
                route -> route.area().equals("backoffice"));
    }

    static List<JsonNode> quantities() {
        return PLATFORM.as(ROLES.get(3)).getAll("/api/v1/backoffice/quantities", JsonNode.class);
    }

    /** The stranger calls each route with the owner's ids. It must not see them come back, nor write to them. */
    static void assertKeptApart(Caller owner, Caller stranger, String prefix, Predicate<ApiRoute> inArea) {
        List<ApiRoute> routes = ROUTES.stream().filter(inArea).toList();
        Holdings holdings = new Holdings(PLATFORM.as(owner), prefix, routes);
        String token = PLATFORM.wiring().tokenFor(stranger);
        List<String> wrong = new ArrayList<>();
        int refused = 0;
        for (ApiRoute route : routes) {
            Optional<String> path = holdings.pathOf(route);
            Object body = route.sampleBody(holdings.known());
            boolean namesTheOwners = !COMMON.containsAll(route.variables())
                    || (body instanceof Map<?, ?> fields && (fields.containsKey("plant") || fields.containsKey("bid")));
            if (path.isEmpty() || (route.records() && !namesTheOwners)) {
                continue;
            }
            for (URI door : List.of(PLATFORM.address(), PLATFORM.wiring().addressOf(route.service()))) {
                Reply reply = new ApiClient(door).withToken(token).send(route.method(), path.get(), body);
                boolean shows = reply.isSuccess()
                        && route.isGet()
                        && holdings.ids.stream().anyMatch(id -> reply.text().contains('"' + id + '"'));
                if (shows || reply.status() >= 500 || (route.records() && reply.isSuccess())) {
                    wrong.add(route.method() + " " + path.get() + ": " + reply.status());
                }
                refused += reply.status() == 404 ? 1 : 0;
            }
        }
        assertThat(wrong).isEmpty();
        assertThat(refused).as("calls that got as far as the owner's object").isGreaterThan(40);
    }
}
