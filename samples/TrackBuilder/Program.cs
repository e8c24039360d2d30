using Phasor;
using TrackBuilder;

return new Game(BuilderGame.Config).Run(args);
