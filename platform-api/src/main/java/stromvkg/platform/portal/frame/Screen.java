package stromvkg.platform.portal.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;

/** A page's content: its title, the text {@code <key>.lead} if there is one, and its blocks. */
public final class Screen implements Block {
    final String key;
    final List<Object> arguments;
    final List<Block> blocks = new ArrayList<>();
    final List<Block> actions = new ArrayList<>();
    final List<Link> trail = new ArrayList<>();

    @Nullable
    String redirect;

    int status = HttpStatus.OK.value();

    private Screen(String key, Object... arguments) {
        this.key = key;
        this.arguments = List.of(arguments);
    }

    /** The key and arguments of its title. */
    public static Screen of(String key, Object... arguments) {
        return new Screen(key, arguments);
    }

    public static Screen redirect(String page, Object... values) {
        Screen screen = new Screen("");
        screen.redirect = values.length == 0 ? page : ApiClient.path(page, values);
        return screen;
    }

    /** Adds a page above this one to the trail over the title. */
    public Screen under(String label, String page, Object... values) {
        return under(Link.to(label, page, values));
    }

    public Screen under(Link page) {
        trail.add(page);
        return this;
    }

    /** Links, buttons or a badge beside the title. */
    public Screen actions(Block... more) {
        actions.addAll(List.of(more));
        return this;
    }

    public Screen add(Block... more) {
        blocks.addAll(List.of(more));
        return this;
    }

    Screen withStatus(int code) {
        status = code;
        return this;
    }

    @Override
    public Html render(Visit visit) {
        return Block.all(blocks).render(visit);
    }

    @Override
    public List<Block> parts(Visit visit) {
        return Stream.concat(actions.stream(), blocks.stream()).toList();
    }
}
