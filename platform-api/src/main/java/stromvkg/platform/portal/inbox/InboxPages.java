package stromvkg.platform.portal.inbox;

import org.springframework.stereotype.Controller;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Cell;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

@Controller
class InboxPages {
    private static final String SUBJECT = "/me/open?resource={resource}";
    private static final String CALENDAR = "/api/v1/me/calendar-subscription";
    private static final String MAIL = "/api/v1/me/mail-address";
    private static final int ON_START_PAGE = 5;

    @MenuEntry(label = "inbox", order = 10)
    @PageMapping("/me/inbox")
    Screen inbox(Visit visit) {
        JsonNode unread = visit.get("/api/v1/me/inbox?unread=true&size=1");
        long newest = unread.at("/items/0/number").asLong(0);
        return Screen.of("inbox")
                .actions(Form.post("inbox.mark-read", "/api/v1/me/inbox/read")
                        .fixed("upTo", newest)
                        .secondary()
                        .when(newest > 0))
                .add(Section.of(
                                newest > 0 ? "inbox.unread" : "inbox.all",
                                notices(visit, Table.from("/api/v1/me/inbox"))
                                        .action(notice -> Cell.badge("notice", "unread")
                                                .when(!notice.path("read").asBoolean())))
                        .about(unread.path("total")));
    }

    @MenuEntry(label = "deadlines", order = 11)
    @PageMapping("/me/deadlines")
    Screen deadlines(Visit visit) {
        return Screen.of("deadlines")
                .actions(Link.to("deadlines.subscribe", "/me/subscriptions"))
                .add(Section.of("deadlines.open", deadlineTable(visit).text("section")));
    }

    @MenuEntry(label = "subscriptions", order = 12)
    @PageMapping("/me/subscriptions")
    Screen subscriptions(Visit visit) {
        Screen screen = Screen.of("subscriptions");
        return visit.caller().party().isEmpty()
                ? screen.add(Note.info("subscriptions.no-party"))
                : screen.add(calendar(visit), mail(visit));
    }

    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.ADMIN, PageArea.BACK_OFFICE},
            order = 10)
    Block dueNext(Visit visit) {
        return Section.of(
                "deadlines.next", deadlineTable(visit).first(ON_START_PAGE), Link.to("deadlines.all", "/me/deadlines"));
    }

    @StartPanel(
            areas = {PageArea.BIDDER, PageArea.ADMIN, PageArea.BACK_OFFICE},
            order = 80)
    Block news(Visit visit) {
        return Section.of(
                "inbox.new",
                notices(visit, Table.from("/api/v1/me/inbox?unread=true"))
                        .first(ON_START_PAGE)
                        .empty("inbox.nothing-new"),
                Link.to("inbox.open", "/me/inbox"));
    }

    private static Table notices(Visit visit, Table table) {
        return table.empty("inbox.none")
                .date("at")
                .link("text." + visit.language().tag(), SUBJECT)
                .label("inbox.notice");
    }

    private static Table deadlineTable(Visit visit) {
        return Table.from("/api/v1/me/deadlines")
                .empty("deadlines.none")
                .deadline("dueOn")
                .label("due")
                .link("text." + visit.language().tag(), SUBJECT)
                .label("deadlines.duty");
    }

    private static Block calendar(Visit visit) {
        JsonNode calendar = visit.get(CALENDAR);
        boolean active = calendar.path("active").asBoolean();
        String origin =
                ServletUriComponentsBuilder.fromContextPath(visit.request()).toUriString();
        return Section.of(
                "feed",
                Note.text(
                                "feed.active",
                                visit.formats().time(calendar.path("since").asString("")))
                        .when(active),
                Form.post("feed.create", CALENDAR)
                        .fixed("language", visit.language().tag())
                        .show(answer -> Block.all(
                                Note.success("feed.copy"),
                                Note.code(origin + answer.path("path").asString()))),
                Form.delete("feed.revoke", CALENDAR).danger().when(active));
    }

    private static Block mail(Visit visit) {
        JsonNode mail = visit.get(MAIL);
        boolean available = mail.path("available").asBoolean();
        return Section.of(
                "mail",
                Note.info("mail.off").when(!available),
                Form.put("mail.save", MAIL)
                        .email("address")
                        .label("email")
                        .value(mail.get("address"))
                        .fixed("language", visit.language().tag())
                        .when(available),
                Form.delete("mail.erase", MAIL).danger().when(mail.hasNonNull("address")));
    }
}
