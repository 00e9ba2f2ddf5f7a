package stromvkg.platform.portal.start;

import jakarta.servlet.http.HttpServletResponse;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.platform.identity.PortalClient;
import stromvkg.platform.identity.PortalSecurity;
import stromvkg.platform.identity.Sessions;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** A simulation's sign-in with one click, and its clock. A live platform has neither. */
@Controller
@ConditionalOnBooleanProperty("stromvkg.simulated")
class SimulationPages {
    private static final String TOKENS = "/api/v1/public/simulation/tokens";
    private static final String CLOCK = "/api/v1/me/simulation/clock";
    private static final int BIDDERS_OFFERED = 4;

    private final Sessions sessions;

    SimulationPages(Sessions sessions) {
        this.sessions = sessions;
    }

    @PageMapping("/simulation/roles")
    Screen roles(Visit visit, HttpServletResponse response) {
        return Screen.of("roles")
                .add(
                        choices(visit, response),
                        Section.of(
                                        "roles.other",
                                        Form.calculation("sign-in", TOKENS)
                                                .select("role", Role.class)
                                                .text("subject")
                                                .value("person-1")
                                                .text("organisation")
                                                .optional()
                                                .select("zone", ControlZone.class)
                                                .optional()
                                                .via((caller, api) -> signIn(caller, visit, response))
                                                .then("/simulation/entered"),
                                        Block.actions(Link.to("roles.account", PortalClient.START)))
                                .folded());
    }

    @PageMapping("/simulation/entered")
    Screen entered(Visit visit) {
        Object wanted = visit.request().getSession().getAttribute(PortalSecurity.RETURN_TO);
        visit.request().getSession().removeAttribute(PortalSecurity.RETURN_TO);
        return Screen.redirect(
                wanted != null && PageArea.of(wanted.toString()).admits(visit.role()) ? wanted.toString() : "/me");
    }

    @PageMapping("/me/clock")
    Screen clock(Visit visit) {
        ZonedDateTime now = visit.market().now().atZone(MarketTime.ZONE);
        return Screen.of("clock")
                .add(
                        Facts.figures(visit.market()).date("now"),
                        Section.of(
                                "clock.advance",
                                Block.actions(
                                        move("clock.hour", now.plusHours(1)),
                                        move("clock.day", now.plusDays(1)),
                                        move("clock.week", now.plusWeeks(1)),
                                        move("clock.month", now.plusMonths(1)))),
                        Section.of(
                                "clock.set",
                                Form.calculation("clock.submit", CLOCK)
                                        .dateTime("now")
                                        .label("clock.target")
                                        .value(now.toInstant())
                                        .via((time, api) -> moved(api, time))));
    }

    @StartPanel(areas = PageArea.PUBLIC, order = 0)
    Block invitation(Visit visit) {
        return Block.actions(Link.to("roles.try", "/simulation/roles").primary())
                .when(visit.user().isEmpty());
    }

    private Block choices(Visit visit, HttpServletResponse response) {
        BiFunction<Caller, String, Block> named = (caller, name) -> Form.calculation("roles.as", TOKENS)
                .about(name)
                .secondary()
                .fixed("caller", caller)
                .via((values, api) -> signIn(values.required("caller"), visit, response))
                .then("/simulation/entered");
        Function<Caller, Block> as = caller -> named.apply(caller, nameOf(caller, visit));
        Stream<Block> bidders = bidders(visit).entrySet().stream()
                .map(bidder -> named.apply(Caller.bidder(new BidderId(bidder.getKey())), bidder.getValue()));
        return Block.all(
                Block.sideBySide(
                        Section.of("roles.bidder", Block.actions(bidders.toArray(Block[]::new))),
                        Section.of(
                                "roles.regulator",
                                Block.actions(IntStream.rangeClosed(1, 4)
                                        .mapToObj(i -> as.apply(Caller.staff("regulator-" + i, Role.REGULATOR)))
                                        .toArray(Block[]::new)))),
                Block.sideBySide(
                        Section.of(
                                "roles.tso",
                                Block.actions(Arrays.stream(ControlZone.values())
                                        .flatMap(zone -> IntStream.rangeClosed(1, 2)
                                                .mapToObj(i -> as.apply(Caller.tso(zone.code() + "-" + i, zone))))
                                        .toArray(Block[]::new))),
                        Section.of(
                                "roles.oversight",
                                Block.actions(
                                        as.apply(Caller.staff("auditor-1", Role.AUDITOR)),
                                        as.apply(Caller.staff("administrator-1", Role.ADMINISTRATOR))))));
    }

    /** The first registered bidders by id and name, and one that has yet to register. */
    private static Map<String, String> bidders(Visit visit) {
        Reply registered = visit.api()
                .withToken(token(Caller.staff("portal", Role.AUDITOR), visit))
                .get("/api/v1/backoffice/bidders?size=" + BIDDERS_OFFERED);
        Map<String, String> names = new LinkedHashMap<>();
        if (registered.isSuccess()) {
            registered
                    .json()
                    .path("items")
                    .forEach(row -> names.put(
                            row.required("id").asString(),
                            row.findPath("name").asString(row.required("id").asString())));
        }
        names.putIfAbsent("newcomer", visit.text("roles.newcomer"));
        return names;
    }

    private JsonNode signIn(JsonNode caller, Visit visit, HttpServletResponse response) {
        sessions.startSimulated(caller.required("subject").asString(), token(caller, visit), visit.request(), response);
        return caller;
    }

    private static String token(Object caller, Visit visit) {
        return visit.api().post(TOKENS, caller).json().required("token").asString();
    }

    private static String nameOf(Caller caller, Visit visit) {
        String number = caller.subject().substring(caller.subject().lastIndexOf('-') + 1);
        return switch (caller.role()) {
            case TSO -> caller.ownZone().operator() + ", " + visit.text("roles.person", number);
            case REGULATOR -> visit.text("roles.person", number);
            default -> visit.code("role", caller.role().code());
        };
    }

    private static Block move(String key, ZonedDateTime target) {
        return Form.calculation(key, CLOCK)
                .secondary()
                .via((none, api) -> moved(api, Map.of("now", target.toInstant())));
    }

    private static Reply moved(ApiClient api, Object time) {
        Reply moved = api.put(CLOCK, time).ok();
        api.post("/api/v1/me/sync").ok();
        return moved;
    }
}
