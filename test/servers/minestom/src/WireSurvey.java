import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import net.kyori.adventure.text.Component;
import net.minestom.server.component.DataComponent;
import net.minestom.server.component.DataComponents;
import net.minestom.server.coordinate.Vec;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.EntityType;
import net.minestom.server.entity.Metadata;
import net.minestom.server.entity.MetadataDef;
import net.minestom.server.entity.Player;
import net.minestom.server.instance.InstanceContainer;
import net.minestom.server.instance.block.Block;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.network.packet.server.play.EntityMetaDataPacket;
import net.minestom.server.network.packet.server.play.SpawnEntityPacket;
import net.minestom.server.network.packet.server.play.WindowItemsPacket;
import net.minestom.server.particle.Particle;

/** Sends all the entity metadata and item components that Minestom knows, to test their reading. */
public final class WireSurvey implements Feature {
    @Override
    public void install(InstanceContainer world) {
        Commands.register("entities", (player, words) -> {
            EntityType.values().forEach(type -> sendEntity(player, type));
            player.sendMessage("Done");
        });
        Commands.register("particles", (player, words) -> {
            Particle.values().forEach(particle -> sendCloud(player, particle));
            player.sendMessage("Done");
        });
        Commands.register("items", (player, words) -> {
            for (Material material : Material.values()) {
                for (DataComponent<?> component : DataComponent.values()) sendItem(player, material, component);
            }
            player.sendMessage("Done");
        });
    }

    /** Named after its type, with every setter of its metadata called. */
    private static void sendEntity(Player player, EntityType type) {
        Entity entity = new Entity(type);
        for (Method setter : entity.getEntityMeta().getClass().getMethods()) {
            if (!setter.getName().startsWith("set") || setter.getParameterCount() != 1) continue;
            try {
                Object sample = sampleOf(setter.getParameterTypes()[0]);
                if (sample != null) setter.invoke(entity.getEntityMeta(), sample);
            } catch (ReflectiveOperationException refused) {
                // A setter may refuse the sample; the others still count.
            }
        }
        entity.set(DataComponents.CUSTOM_NAME, Component.text(type.key().value()));
        player.sendPacket(new SpawnEntityPacket(
                entity.getEntityId(), entity.getUuid(), type, Main.SPAWN, 0, 0, new Vec(0, entity.getEntityId() % 9, 0)));
        player.sendPacket(entity.getMetadataPacket());
    }

    /** A cloud of one particle, named after it in the same packet. */
    private static void sendCloud(Player player, Particle particle) {
        int id = Entity.generateId();
        player.sendPacket(new SpawnEntityPacket(id, UUID.randomUUID(), EntityType.AREA_EFFECT_CLOUD, Main.SPAWN, 0, 0, Vec.ZERO));
        // An item particle starts with no item, which cannot be sent.
        Particle sent = particle instanceof Particle.Item item ? item.withItem(ItemStack.of(Material.STONE)) : particle;
        player.sendPacket(new EntityMetaDataPacket(id, Map.of(
                MetadataDef.AreaEffectCloud.PARTICLE.index(), Metadata.Particle(sent),
                MetadataDef.CUSTOM_NAME.index(), Metadata.OptComponent(Component.text(particle.key().value())))));
    }

    private static Object sampleOf(Class<?> type) {
        if (type.isEnum()) return type.getEnumConstants()[type.getEnumConstants().length - 1];
        if (type == Block.class) return Block.STONE;
        for (Object sample : List.of(
                Component.text("sample"), new Vec(1, 2, 3), UUID.randomUUID(), ItemStack.of(Material.STONE))) {
            if (type.isInstance(sample)) return sample;
        }
        return Map.<Class<?>, Object>of(
                        boolean.class, true, byte.class, (byte) 1, int.class, 3, long.class, 3L, float.class, 3f, Integer.class, 3)
                .get(type);
    }

    /** Puts one default component of a material on another item, and an item named after it in the next slot. */
    private static <T> void sendItem(Player player, Material material, DataComponent<T> component) {
        T value = material.prototype().get(component);
        if (value == null || !component.isSynced() || component == DataComponents.ITEM_NAME || component == DataComponents.ITEM_MODEL) return;
        ItemStack carrier = ItemStack.of(Material.STONE).with(component, value);
        if (carrier.componentPatch().isEmpty()) return;
        ItemStack label = ItemStack.of(Material.PAPER).withCustomName(Component.text(component.key().value()));
        player.sendMessage(component.key().value());
        player.sendPacket(new WindowItemsPacket(0, 0, List.of(carrier, label), ItemStack.AIR));
    }
}
