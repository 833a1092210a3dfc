import gardenWall from './rooms/1-garden-wall.json?map';
import thorns from './rooms/2-thorns.json?map';
import hoists from './rooms/3-hoists.json?map';
import owls from './rooms/4-owls.json?map';
import rooftop from './rooms/5-rooftop.json?map';

export const ROOMS = [gardenWall, thorns, hoists, owls, rooftop];
