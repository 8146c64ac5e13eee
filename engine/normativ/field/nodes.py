"""A source as a set of nodes: one for a point, and more the nearer a line or an area is."""

import math

from normativ.field.jit import Array, outer

# The columns of a node.
EAST, NORTH, SHARE, BEARING, RING = range(5)
# A piece of a source is one node if it is this small against its distance, and a Gauss pair up to this.
AS_POINT, AS_PAIR = 1 / 32, 1 / 4
GAUSS = 1 / math.sqrt(12)
# Around a receptor on the source itself, halving stops at this share of the source and these many metres.
LEAST_SHARE, LEAST_SIDE = 1 / 4096, 2.0
# A node lies in one of the rings around the receptor, which grow by a factor.
INNERMOST, RING_GROWTH = 1 / 1024, 1 + 1 / 16


@outer
def lay_nodes(places: Array, xs: Array, ys: Array, nodes: Array, starts: Array, pieces: Array) -> None:
    """The nodes of each source as each receptor sees it. Those that do not fit are only counted."""
    count = 0
    for index in range(len(starts) - 1):
        starts[index], point, place = count, index // len(places), places[index % len(places)]
        run_x, run_y = place[2] - place[0], place[3] - place[1]
        length = math.sqrt(run_x * run_x + run_y * run_y)
        along_x, along_y = (run_x / length, run_y / length) if length > 0 else (1.0, 0.0)
        # A piece is the receptor's offset from its middle, in the source's axes; its sides; and its share.
        from_x, from_y = xs[point] - place[0] - run_x / 2, ys[point] - place[1] - run_y / 2
        ahead, aside = from_x * along_x + from_y * along_y, from_y * along_x - from_x * along_y
        long, wide, share, waiting = length, place[4], 1.0, 0
        while True:
            distance = math.sqrt(ahead * ahead + aside * aside)
            is_large = share > LEAST_SHARE or max(long, wide) > LEAST_SIDE
            if max(long, wide) > AS_PAIR * distance and is_large and waiting < len(pieces):
                to_ahead, to_aside = (long / 4, 0.0) if long >= wide else (0.0, wide / 4)
                long, wide, share = long - 2 * to_ahead, wide - 2 * to_aside, share / 2
                piece = pieces[waiting]
                piece[0], piece[1] = ahead + to_ahead, aside + to_aside
                piece[2], piece[3], piece[4] = long, wide, share
                ahead, aside, waiting = ahead - to_ahead, aside - to_aside, waiting + 1
                continue
            two_long, two_wide = int(long > AS_POINT * distance), int(wide > AS_POINT * distance)
            for i in range(two_long + 1):
                for j in range(two_wide + 1):
                    if count < len(nodes):
                        at_ahead = ahead + (2 * i - two_long) * GAUSS * long
                        at_aside = aside + (2 * j - two_wide) * GAUSS * wide
                        east = at_ahead * along_x - at_aside * along_y
                        north = at_ahead * along_y + at_aside * along_x
                        radius = max(math.sqrt(east * east + north * north), INNERMOST)
                        node = nodes[count]
                        node[EAST], node[NORTH] = east, north
                        node[SHARE] = share / ((1 + two_long) * (1 + two_wide))
                        # The wind that carries the node's plume straight to the receptor.
                        node[BEARING] = math.degrees(math.atan2(east, north)) + 180
                        node[RING] = int(math.log(radius / INNERMOST) / math.log(RING_GROWTH))
                    count += 1
            if not waiting:
                break
            waiting -= 1
            piece = pieces[waiting]
            ahead, aside, long, wide, share = piece[0], piece[1], piece[2], piece[3], piece[4]
    starts[len(starts) - 1] = count
