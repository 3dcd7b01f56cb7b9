export default function handler(req, res) {
  if (req.query.how === 'throw') throw new Error('the old handler broke');
  res.json(req.body);
}
