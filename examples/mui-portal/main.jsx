import Container from '@mui/material/Container';
import CssBaseline from '@mui/material/CssBaseline';
import Typography from '@mui/material/Typography';
import { EmergencyAddress } from 'emergency-address-widget';
import 'emergency-address-widget/style.css';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as components from './components.jsx';

// The widget's own cards and marks take the theme's colour and corners.
const THEME = { '--ea-color-accent': '#1976d2', '--ea-radius': '4px' };

function Portal() {
  const [record, setRecord] = useState();
  return (
    <Container maxWidth="sm" style={THEME}>
      <CssBaseline />
      <Typography component="h1" variant="h5" sx={{ my: 2 }}>
        Emergency address
      </Typography>
      <EmergencyAddress endpoint="/lost" lookup components={components} record={record} onConfirm={setRecord} />
    </Container>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Portal />
  </StrictMode>,
);
