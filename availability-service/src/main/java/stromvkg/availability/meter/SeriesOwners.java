package stromvkg.availability.meter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.register.Plants;
import stromvkg.availability.register.Plants.Known;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.Merge;
import stromvkg.formats.series.Reading;
import stromvkg.formats.series.SeriesFile;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.PlantId;

/** Finds the plant of each series in one file. */
final class SeriesOwners {
    final List<Finding> warnings = new ArrayList<>();
    final List<Finding> doubts = new ArrayList<>();

    private final Plants plants;
    private final Caller caller;
    private final SeriesFile file;

    SeriesOwners(Plants plants, Caller caller, SeriesFile file) {
        this.plants = plants;
        this.caller = caller;
        this.file = file;
    }

    /** @param chosen the plant that the file is for; without one, each series must name its own */
    Map<Known, List<Reading>> find(@Nullable PlantId chosen) {
        Map<Known, List<Channel>> found = chosen == null ? byName() : forOne(plants.known(caller, chosen));
        Map<Known, List<Reading>> readings = new LinkedHashMap<>();
        found.forEach((owner, channels) -> {
            List<Reading> all = channels.stream()
                    .flatMap(channel -> channel.readings().stream())
                    .toList();
            if (channels.size() > 1 && !Merge.of(all).conflicts().isEmpty()) {
                throw Refusal.invalid(ambiguous("The series " + names(channels) + " of plant "
                        + owner.plant().id() + " contradict each other."));
            }
            readings.put(owner, all);
        });
        return readings;
    }

    private Map<Known, List<Channel>> byName() {
        Map<String, Set<Known>> named = new HashMap<>();
        for (Known known : plants.visibleTo(caller)) {
            known.identifiers()
                    .forEach(name ->
                            named.computeIfAbsent(name, key -> new HashSet<>()).add(known));
        }
        Map<Known, List<Channel>> found = new LinkedHashMap<>();
        List<Finding> defects = new ArrayList<>();
        for (Channel channel : file.channels()) {
            Set<Known> candidates = channel.labels().stream()
                    .filter(named::containsKey)
                    .findFirst()
                    .map(named::get)
                    .orElse(Set.of());
            if (candidates.isEmpty()) {
                warnings.add(skipped(channel, "is none of your plants'"));
            } else if (candidates.size() > 1) {
                defects.add(
                        ambiguous("The series " + names(List.of(channel)) + " does not belong to one plant alone."));
            } else {
                found.computeIfAbsent(candidates.iterator().next(), key -> new ArrayList<>())
                        .add(channel);
            }
        }
        if (found.isEmpty() && defects.isEmpty()) {
            defects.add(Finding.of(
                            "unknown-plant",
                            "No series in the file is named by the id, market location or metering location of one of your plants. It has "
                                    + names(file.channels()) + ".")
                    .withRemedy("Name the plant with the parameter plant."));
        }
        Refusal.ifAny(defects);
        return found;
    }

    private Map<Known, List<Channel>> forOne(Known chosen) {
        List<Channel> own =
                file.channels().stream().filter(each -> names(each, chosen)).toList();
        if (file.single().isEmpty() && !own.isEmpty()) {
            return Map.of(chosen, only(own, chosen));
        }
        file.only();
        for (Channel channel : file.channels()) {
            List<Known> others = names(channel, chosen) ? List.of() : plants.named(labels(channel));
            List<Known> visible =
                    others.stream().filter(other -> other.isVisibleTo(caller)).toList();
            if (!visible.isEmpty() && !own.isEmpty()) {
                return Map.of(chosen, only(own, chosen));
            }
            if (!visible.isEmpty()) {
                throw Refusal.invalid(Finding.of(Message.of(
                                "uploads.other-plant",
                                names(List.of(channel)),
                                visible.get(0).plant().id(),
                                chosen.plant().id()))
                        .at("plant"));
            }
            // A stranger's name for its plant must not hold up an upload, and so only its id and locations count.
            if (others.stream().anyMatch(other -> labels(channel).stream().anyMatch(other.identifiers()::contains))) {
                doubts.add(Finding.of(Message.of(
                        "uploads.foreign-series",
                        names(List.of(channel)),
                        chosen.plant().id())));
            }
        }
        file.channels().stream()
                .flatMap(channel -> channel.readings().stream())
                .map(Reading::location)
                .filter(location -> !location.isEmpty() && !chosen.identifiers().contains(location))
                .distinct()
                .forEach(location -> warnings.add(Finding.of(Message.of(
                        "uploads.unregistered-location",
                        location,
                        chosen.plant().id()))));
        return Map.of(chosen, file.channels());
    }

    private List<Channel> only(List<Channel> own, Known chosen) {
        file.channels().stream()
                .filter(channel -> !names(channel, chosen))
                .forEach(channel -> warnings.add(skipped(
                        channel, "is not that of plant " + chosen.plant().id())));
        return own;
    }

    private static List<String> labels(Channel channel) {
        List<String> labels = new ArrayList<>(channel.labels());
        channel.readings().stream()
                .map(Reading::location)
                .filter(each -> !each.isEmpty())
                .distinct()
                .forEach(labels::add);
        return labels;
    }

    private static boolean names(Channel channel, Known plant) {
        return labels(channel).stream()
                .anyMatch(label -> label.equalsIgnoreCase(plant.name())
                        || plant.identifiers().stream().anyMatch(label::equalsIgnoreCase));
    }

    private static String names(List<Channel> channels) {
        return channels.stream()
                .limit(10)
                .map(channel -> Faults.quote(channel.name()))
                .collect(Collectors.joining(", "));
    }

    private static Finding skipped(Channel channel, String why) {
        return Finding.of("unknown-plant", "The series " + names(List.of(channel)) + " " + why + ", and was skipped.");
    }

    private static Finding ambiguous(String message) {
        return Finding.of("ambiguous-series", message).withRemedy("Upload it with the parameters plant and column.");
    }
}
