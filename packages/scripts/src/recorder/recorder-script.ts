/** Starts each of the recorder's lines. The digit is the version of their format. */
export const LINE_MARK = 'BORESIGHT1';

/**
 * What a user runs in the game. It needs no preprocessor, so that it can be pasted into the debug console.
 *
 * A sample is `time;key=number;key:code.code`, with a text as its characters' codes, so that the RPT's encoding cannot
 * spoil it. The game cuts a line at about 1,044 characters, so it is written as `MARK sample piece pieces text !`.
 */
export const RECORDER_SCRIPT = `comment "Boresight's recorder. Run it once in the seat to start, and again to stop.";
comment "It writes the flight and the user values to the game's RPT file, ten times a second.";

if (!isNil "boresight_recorder") exitWith {
  removeMissionEventHandler ["EachFrame", boresight_recorder];
  boresight_recorder = nil;
  systemChat "Boresight: stopped. Now give the RPT file to boresight record.";
};

boresight_recording = [time, 0, [], []];
boresight_recorder = addMissionEventHandler ["EachFrame", {
  boresight_recording params ["_start", "_count", "_oldValues", "_oldTexts"];
  if (_count > 0 && { time < (boresight_recording select 4) + 0.099 }) exitWith {};

  private _vehicle = vehicle player;
  private _position = getPosASL _vehicle;
  if (_count == 0) then { boresight_recording set [5, _position] };
  private _origin = boresight_recording select 5;
  private _forward = vectorDir _vehicle;
  private _up = vectorUp _vehicle;
  private _motion = velocityModelSpace _vehicle;
  private _speed = vectorMagnitude _motion;

  private _fields = [
    ["pitch", asin ((_forward select 2) max -1 min 1)],
    ["roll", -((_forward vectorCrossProduct _up) select 2) atan2 (_up select 2)],
    ["heading", getDir _vehicle],
    ["speed", _speed],
    ["vspeed", velocity _vehicle select 2],
    ["AoA", -asin (((_motion select 2) / (_speed max 0.5)) max -1 min 1)],
    ["drift", if (_speed > 0.5) then { (_motion select 0) atan2 (_motion select 1) } else { 0 }],
    ["altitudeASL", _position select 2],
    ["altitudeAGL", (ASLToAGL _position select 2) max 0],
    ["east", (_position select 0) - (_origin select 0)],
    ["north", (_position select 1) - (_origin select 1)],
    ["fuel", fuel _vehicle]
  ];
  if (_count == 0) then { _fields append [["mapX", _origin select 0], ["mapY", _origin select 1]] };

  private _values = getUserMFDValue _vehicle;
  {
    if (_x isNotEqualTo (_oldValues param [_forEachIndex, ""])) then { _fields pushBack ["user" + str _forEachIndex, _x] };
  } forEach _values;
  private _words = _fields apply { (_x select 0) + "=" + ((_x select 1) toFixed 4) };

  private _texts = getUserMFDText _vehicle;
  {
    if (_x isNotEqualTo (_oldTexts param [_forEachIndex, ""])) then {
      _words pushBack ("userText" + str _forEachIndex + ":" + (toArray _x joinString "."));
    };
  } forEach _texts;

  private _sample = ([(time - _start) toFixed 3] + _words) joinString ";";
  private _pieces = ceil (count _sample / 900);
  for "_piece" from 1 to _pieces do {
    diag_log text (["${LINE_MARK}", _count toFixed 0, _piece, _pieces, _sample select [(_piece - 1) * 900, 900], "!"] joinString " ");
  };
  boresight_recording = [_start, _count + 1, _values, _texts, time, _origin];
}];
systemChat "Boresight: recording. Run this again to stop.";
`;
