import net.kyori.adventure.text.format.NamedTextColor;
import net.minestom.server.entity.GameMode;
import net.minestom.server.network.packet.server.play.RespawnPacket;
import net.minestom.server.scoreboard.Team;
import net.minestom.server.scoreboard.TeamBuilder;

/** The calls whose types changed in Minestom for 26.2, by reflection, so that one source compiles for every release. */
final class AnyRelease {
    static Team coloredTeam(TeamBuilder builder, NamedTextColor color) {
        try {
            for (var method : TeamBuilder.class.getMethods()) {
                if (!method.getName().equals("teamColor")) continue;
                Class<?> type = method.getParameterTypes()[0];
                method.invoke(builder, type.getField(color.toString().toUpperCase(java.util.Locale.ROOT)).get(null));
            }
            return builder.build();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** A respawn in the same world that keeps all of the player's data. */
    static RespawnPacket respawn(String world) {
        byte kept = (byte) RespawnPacket.COPY_ALL;
        GameMode mode = GameMode.SURVIVAL;
        try {
            var fields = RespawnPacket.class.getRecordComponents();
            var types = java.util.Arrays.stream(fields).map(field -> field.getType()).toArray(Class<?>[]::new);
            var packet = RespawnPacket.class.getConstructor(types);
            if (fields.length > 2) return packet.newInstance(0, world, 0, mode, mode, false, true, null, 0, 63, kept);
            Object spawn = types[0].getConstructors()[0].newInstance(0, world, 0, mode, mode, false, true, null, 0, 63);
            return packet.newInstance(spawn, kept);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
