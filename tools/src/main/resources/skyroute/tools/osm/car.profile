# The profile "car". Copy it, change it, and build with --profile FILE.
#
# Under each heading the first rule that matches gives the result. A rule matches if all its
# conditions hold: key=a|b, key!=a|b, key=*, key>NUMBER or key<NUMBER. A lone * always matches.
# "access" is the tag of the first of the modes that is there, else access itself. For each
# direction of a way, KEY:forward or KEY:backward stands in for KEY.

modes = motorcar, motor_vehicle, vehicle
costs = time, distance
maxspeed = replaces  # replaces, caps or ignored: what a limit does to the speed of the class

# km/h by class of road. A way that matches no rule is not a road.
[speeds]
access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery access!=yes|designated|official|permissive|destination|customers -> closed
area=yes -> closed
impassable=yes -> closed
smoothness=impassable -> closed
service=emergency_access -> closed
highway=motorway -> 110
highway=trunk -> 85
highway=primary -> 65
highway=secondary -> 55
highway=tertiary -> 45
highway=motorway_link -> 60
highway=trunk_link -> 50
highway=primary_link|secondary_link|tertiary_link -> 35
highway=unclassified -> 35
highway=residential -> 25
highway=road -> 20
highway=service -> 15
highway=living_street -> 10
highway=track tracktype!=grade4|grade5 -> 12
highway=track|pedestrian motorcar=yes|designated|official|permissive|destination|customers -> 8
highway=track|pedestrian motor_vehicle=yes|designated|official|permissive|destination|customers -> 8
route=ferry|shuttle_train access=yes|designated|official|permissive|destination|customers -> 15
route=ferry|shuttle_train foot!=* bicycle!=* -> 15

# The most km/h, whatever the class and the limit.
[caps]
access=destination|customers -> 15
highway=track -> 20
surface=unpaved|compacted|fine_gravel|gravel|pebblestone|dirt|earth|ground|grass|mud|sand|rock -> 30
surface=cobblestone|sett|unhewn_cobblestone -> 30

# forward, backward, both or none. A way that matches no rule runs both ways.
[oneways]
oneway:motorcar=yes -> forward
oneway:motorcar=-1 -> backward
oneway:motorcar=no -> both
oneway:motor_vehicle=yes -> forward
oneway:motor_vehicle=-1 -> backward
oneway:motor_vehicle=no -> both
oneway=yes|true|1 -> forward
oneway=-1|reverse -> backward
oneway=no|false|0|alternating -> both
oneway=reversible -> none
junction=roundabout|circular -> forward
highway=motorway|motorway_link -> forward

# The seconds lost at a node, or closed.
[nodes]
barrier=* locked=yes -> closed
barrier=* access=yes|designated|official|permissive|destination|customers -> 5
barrier=* access=no|private|restricted|military|emergency|agricultural|forestry|permit|delivery -> closed
barrier=bollard|block|bus_trap|sump_buster|jersey_barrier|planter|chain|log|debris -> closed
barrier=fence|wall|stile|turnstile|full-height_turnstile|kissing_gate|cycle_barrier|motorcycle_barrier -> closed
barrier=gate|lift_gate|swing_gate|toll_booth|border_control -> 20
highway=traffic_signals -> 8
highway=stop -> 3

# A cost is the sum of its first matching rule per metre (or km), per second and per node.
[cost time]
unit = s
decimals = 1
* -> 1 per second

[cost distance]
unit = m
decimals = 1
* -> 1 per metre

[cost toll]
unit = m
decimals = 1
toll:motorcar=no -> 0 per metre
toll:motorcar=yes -> 1 per metre
toll=yes -> 1 per metre

[cost motorway]
unit = m
decimals = 1
highway=motorway|motorway_link -> 1 per metre

[cost unpaved]
unit = m
decimals = 1
surface=unpaved|compacted|fine_gravel|gravel|pebblestone|dirt|earth|ground|grass|mud|sand|rock -> 1 per metre
surface!=* highway=track|path|bridleway tracktype!=grade1 bicycle!=designated -> 1 per metre

[cost signals]
highway=traffic_signals -> 1 per node

[cost ferry]
unit = m
decimals = 1
route=ferry|shuttle_train -> 1 per metre

# Metres on roads that are meant only for those with business there.
[cost destination]
unit = m
decimals = 1
access=destination|customers -> 1 per metre
