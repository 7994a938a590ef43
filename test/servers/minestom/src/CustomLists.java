import static net.kyori.adventure.text.Component.text;
import static net.kyori.adventure.text.format.NamedTextColor.*;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.kyori.adventure.text.Component;
import net.minestom.server.MinecraftServer;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.GameMode;
import net.minestom.server.entity.Player;
import net.minestom.server.entity.metadata.other.ArmorStandMeta;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.network.packet.server.play.PlayerInfoRemovePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket.Action;
import net.minestom.server.network.packet.server.play.PlayerInfoUpdatePacket.Entry;
import net.minestom.server.timer.TaskSchedule;

/** Commands that send a TAB layout, a Tabbed table and TagAPI's lines, in the shapes that those plugins use. */
public final class CustomLists implements Feature {
    private static final EnumSet<Action> ADD = EnumSet.of(
            Action.ADD_PLAYER, Action.UPDATE_LISTED, Action.UPDATE_LATENCY, Action.UPDATE_DISPLAY_NAME, Action.UPDATE_LIST_ORDER);
    private static final EnumSet<Action> RENAME = EnumSet.of(Action.UPDATE_DISPLAY_NAME);

    @Override
    public void install(InstanceContainer world) {
        Commands.register("layout", (player, words) -> send(player, ADD, 80, index -> {
            Component shown = switch (index + 1) {
                case 1 -> text("Staff", RED);
                case 2 -> text("Zoe", WHITE);
                case 21 -> text("Players", GREEN);
                case 22 -> text("Adam", WHITE);
                default -> Component.empty();
            };
            return entry(new UUID(1, index + 1), "", shown, Integer.MAX_VALUE - index - 1);
        }));
        Commands.register("table", (player, words) -> send(player, ADD, 80, index -> cell(index, switch (index) {
            case 0 -> text("Top left", GOLD);
            case 21 -> text("Hello " + player.getUsername());
            default -> Component.empty();
        })));
        Commands.register("batched", (player, words) -> send(player, RENAME, 10, index -> cell(index, text("Batch " + index))));
        Commands.register("unbatched", (player, words) -> {
            for (int index = 0; index < 10; index++) player.sendPacket(new PlayerInfoUpdatePacket(RENAME, List.of(cell(index, text("Single " + index)))));
        });
        Commands.register("flicker", (player, words) -> {
            Entry entry = cell(0, text("Back"));
            player.sendPacket(new PlayerInfoRemovePacket(entry.uuid()));
            MinecraftServer.getSchedulerManager().buildTask(() -> send(player, ADD, 1, index -> entry)).delay(TaskSchedule.tick(10)).schedule();
        });
        Commands.register("tag", (player, words) -> giveTag(player, world));
    }

    private static void send(Player player, EnumSet<Action> actions, int count, IntFunction<Entry> entry) {
        player.sendPacket(new PlayerInfoUpdatePacket(actions, IntStream.range(0, count).mapToObj(entry).toList()));
    }

    private static Entry cell(int index, Component shown) {
        String name = "%03d|UpdateMC".formatted(index);
        return entry(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)), name, shown, 0);
    }

    private static Entry entry(UUID uuid, String name, Component shown, int order) {
        return new Entry(uuid, name, List.of(), true, 1000, GameMode.SURVIVAL, shown, null, order, true);
    }

    /** From the bottom: a title, a line with no text, and a greeting. */
    private static void giveTag(Player target, InstanceContainer world) {
        List<Entity> chain = new ArrayList<>();
        for (EntityType type : List.of(EntityType.ARMOR_STAND, EntityType.TROPICAL_FISH, EntityType.SLIME,
                EntityType.TROPICAL_FISH, EntityType.TURTLE, EntityType.SLIME, EntityType.ARMOR_STAND)) {
            chain.add(unseen(type));
        }
        for (Component line : new Component[] {text("The Brave", YELLOW), null, text("Sir " + target.getUsername())}) {
            Entity stand = unseen(EntityType.ARMOR_STAND);
            stand.setCustomName(line);
            stand.setCustomNameVisible(line != null);
            chain.addAll(List.of(unseen(EntityType.SILVERFISH), unseen(EntityType.SILVERFISH), unseen(EntityType.SLIME), stand));
        }
        Entity below = target;
        for (Entity entity : chain) {
            entity.setInstance(world, target.getPosition()).join();
            below.addPassenger(entity);
            below = entity;
        }
    }

    private static Entity unseen(EntityType type) {
        Entity entity = new Entity(type);
        entity.setInvisible(true);
        if (entity.getEntityMeta() instanceof ArmorStandMeta stand) {
            stand.setSmall(true);
            stand.setMarker(true);
        }
        return entity;
    }
}
